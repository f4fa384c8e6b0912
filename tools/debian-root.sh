#!/bin/bash
# Run a command in a Debian 13 root that has QGIS 3.40, building that root on first use.
#
#   tools/debian-root.sh python3 -m pytest tests/plugin
#
# Inside, the checkout is /src/checkout (the working folder), the samples are beside it, and /tmp starts empty.
# Each run has mount and process namespaces of its own, so runs can overlap and none leaves a mount or process behind.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
suite=trixie
root=${DIKECROSS_CACHE:-/var/cache/dikecross}/$suite
samples=${DIKECROSS_SAMPLES:-$checkout/../shared/data}

if [ "$(id -u)" -ne 0 ]; then
    exec sudo --preserve-env=DIKECROSS_CACHE,DIKECROSS_SAMPLES,DIKECROSS_MIRROR "$0" "$@"
fi

debian_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

bootstrap() {
    "$checkout/tools/apt-install.sh" debootstrap debian-archive-keyring
    local mirror=${DIKECROSS_MIRROR:-$(debian_mirror)}
    if [ -z "$mirror" ]; then
        apt-get update -qq || true
        mirror=$(debian_mirror)
    fi
    if [ -z "$mirror" ]; then
        echo "apt's sources name no Debian mirror. Set DIKECROSS_MIRROR to the address of one." >&2
        exit 1
    fi
    echo "Building a Debian $suite root in $root. This takes some minutes, once."
    rm -rf --one-file-system "$root"
    unshare --mount debootstrap --variant=minbase "$suite" "$root" "$mirror" >"$root.log" 2>&1 ||
        { tail "$root.log" >&2; exit 1; }
    printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # packages start no services
    chmod +x "$root/usr/sbin/policy-rc.d"
    mkdir -p "$root/src/checkout" "$root/src/shared/data"
    touch "$root/.bootstrapped"
}

inside() {
    # Some processors need these for OpenBLAS to compute correctly; a proxy may be needed for apt.
    local name passed_on=()
    for name in OPENBLAS_CORETYPE OPENBLAS_L2_SIZE http_proxy https_proxy no_proxy TERM; do
        [ -z "${!name:-}" ] || passed_on+=("$name=${!name}")
    done
    # shellcheck disable=SC2016
    unshare --mount --pid --fork --kill-child sh -ec '
        root=$1 checkout=$2 samples=$3
        shift 3
        mount -t proc proc "$root/proc"
        mount --rbind /dev "$root/dev"
        mount -t tmpfs tmpfs "$root/tmp"
        mount --bind "$checkout" "$root/src/checkout"
        if [ -d "$samples" ]; then mount --bind -o ro "$samples" "$root/src/shared/data"; fi
        chroot "$root" "$@"
    ' sh "$root" "$checkout" "$samples" \
        env --ignore-environment --chdir=/src/checkout "${passed_on[@]}" \
        PATH=/usr/sbin:/usr/bin HOME=/tmp LANG=C.UTF-8 QT_QPA_PLATFORM=offscreen \
        PYTHONPATH=/opt/test-tools:/src/checkout/build/python PYTHONPYCACHEPREFIX=/var/cache/python \
        PYTEST_ADDOPTS='-p no:cacheprovider' "$@"
}

install_packages() {
    # shellcheck disable=SC2046
    inside tools/apt-install.sh $(cat "$checkout/tools/debian-packages.txt") >>"$root.log" 2>&1 ||
        { tail "$root.log" >&2; exit 1; }
    inside apt-get clean
    # The test tools are pure Python, so the pip outside, which knows this machine's index, can fetch them.
    rm -rf "$root/opt/test-tools"
    "$checkout/.venv/bin/python" -m pip install --quiet --no-compile --no-warn-conflicts \
        --target "$root/opt/test-tools" --requirement "$checkout/tools/requirements-test.txt"
}

mkdir -p "$(dirname "$root")"
wanted=$(cat "$checkout/tools/debian-packages.txt" "$checkout/tools/requirements-test.txt")
(
    flock 9
    [ -e "$root/.bootstrapped" ] || bootstrap
    if [ "$wanted" != "$(cat "$root/.installed" 2>/dev/null)" ]; then
        install_packages
        echo "$wanted" >"$root/.installed"
    fi
) 9>"$root.lock"

inside "$@"
