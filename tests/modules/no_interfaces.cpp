// Preloaded into SoapySDRServer, which otherwise announces itself on every network, whatever it is bound to.

struct ifaddrs;

extern "C" int getifaddrs(ifaddrs** list)
{
    *list = nullptr;
    return 0;
}
