# shellcheck shell=bash disable=SC2034
# The Debian 12 packages that ./run needs, and how it gets them.

build_packages=(
    g++ cmake ninja-build pkg-config
    qt6-base-dev qt6-qpa-plugins libgl-dev libqcustomplot-dev fonts-dejavu-core
    libfftw3-dev libhwy-dev libboost-dev nlohmann-json3-dev libcli11-dev libsoapysdr-dev cppzmq-dev
    libarchive-dev libgeographiclib-dev libuchardet-dev libsqlite3-dev libmatio-dev zlib1g-dev
    qt6-l10n-tools qt6-translations-l10n fonts-wqy-microhei
)
radio_packages=(soapysdr-module-{rtlsdr,hackrf,airspy,bladerf,lms7,uhd,remote})
test_packages=(soapysdr-module-remote poppler-utils parallel locales)
packaging_packages=(dpkg-dev file)
lint_packages=(clang-format clang-tidy shellcheck)
sanitizer_packages=(clang libclang-rt-dev llvm)
bench_packages=(gnuradio libitpp-dev python3-pandas time)

is_installed() {
    grep -qx installed < <(dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null)
}

require_packages() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "This system has no apt. If a step fails, install its equivalents of these Debian packages:" >&2
        echo "  $*" >&2
        return
    fi
    local missing=() package
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    local as_root=()
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing and there is no sudo. As root, run:" >&2
            echo "  apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    # One unreachable repository should not stop the others from serving.
    "${as_root[@]}" apt-get update -qq >&2 || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=120 "${missing[@]}" >&2
}

# Puts SoapySDRServer on the PATH. Its package is unpacked into the folder $1 and not installed, since
# installing it starts a service that offers the machine's radios to the whole network.
provide_soapy_server() {
    local folder=$1
    if command -v SoapySDRServer >/dev/null || ! command -v apt-get >/dev/null; then
        return
    fi
    if [[ ! -x $folder/usr/bin/SoapySDRServer ]]; then
        mkdir -p "$folder"
        (
            cd "$folder" || exit
            apt-get download -qq soapyremote-server || { apt-get update -qq && apt-get download -qq soapyremote-server; }
            dpkg --extract soapyremote-server_*.deb .
        ) >&2
    fi
    PATH=$folder/usr/bin:$PATH
}
