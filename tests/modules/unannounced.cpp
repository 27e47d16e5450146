// Preloaded into SoapySDRServer. Whatever it is bound to, it announces itself on every network, and it exits
// where there is no Avahi daemon. Here it finds no networks, and a daemon that publishes nothing.

// NOLINTBEGIN(readability-identifier-naming): these are the libraries' names
extern "C" {

int getifaddrs(void** list)
{
    *list = nullptr;
    return 0;
}

void* avahi_client_new()
{
    static int client = 0;
    return &client;
}

int avahi_client_get_state()
{
    constexpr int running = 2;
    return running;
}

void* avahi_entry_group_new()
{
    return nullptr;
}
int avahi_client_errno()
{
    return 0;
}
void avahi_client_free() {}
const char* avahi_client_get_version_string()
{
    return "";
}
const char* avahi_client_get_host_name()
{
    return "";
}
const char* avahi_client_get_host_name_fqdn()
{
    return "";
}
const char* avahi_client_get_domain_name()
{
    return "";
}
}
// NOLINTEND(readability-identifier-naming)
