#!/bin/sh
# Install ua-bridge from this checkout as a running service, or upgrade it.
#
# Each install is a virtual environment of its own, and one link names the current one. The link
# moves only once the new version has accepted the gateway file, and moves back if it cannot start.
set -eu
umask 022

usage() {
    cat <<END
usage: sudo $0 [--root FOLDER]

  --root FOLDER  lay the files out under FOLDER and start nothing (also: DESTDIR)
  PYTHON=PATH    the interpreter to use; the default is /usr/bin/python3
END
}

fail() {
    echo "install.sh: $*" >&2
    exit 1
}

root=${DESTDIR:-}
case "$#:${1:-}" in
    0:) ;;
    2:--root) root=${2:?needs a folder} ;;
    1:-h | 1:--help) usage && exit 0 ;;
    *) usage >&2 && exit 2 ;;
esac

here=$(cd "$(dirname "$0")" && pwd)
checkout=$(dirname "$here")
python=${PYTHON:-/usr/bin/python3}

"$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' ||
    fail "$python is not Python 3.11 or later. Name one with: sudo PYTHON=PATH $0"
"$python" -c 'import ensurepip' 2>/dev/null ||
    fail "$python cannot make a virtual environment. On Debian: apt install python3-venv"

if [ -n "$root" ]; then
    mkdir -p "$root"
    root=$(cd "$root" && pwd)
else
    [ "$(id -u)" = 0 ] || fail "run this with sudo"
    [ -d /run/systemd/system ] || fail "systemd is not running on this machine"
    case $("$python" -c 'import os, sys; print(os.path.realpath(sys.base_prefix))') in
        /home/* | /root/*) fail "the service cannot see $python, which is in a home folder" ;;
    esac
    [ ! -d /usr/lib/ua-bridge/bridge ] ||
        fail "the package ua-bridge is installed. Upgrade it with apt, or first: apt remove ua-bridge"
fi

home=$root/opt/ua-bridge
config=$root/etc/ua-bridge/gateway.yaml
state=$root/var/lib/ua-bridge
unit=$root/etc/systemd/system/ua-bridge.service

mkdir -p "$home/releases"
exec 9>"$home/.lock"
flock -n 9 || fail "another install is running"
previous=$(readlink "$home/current" || true)
release=$(mktemp -d "$home/releases/$(date -u +%Y%m%d-%H%M%S)-XXXX")
chmod 755 "$release"
switched=

# Make a release the current one. Each step is a rename, so a power cut leaves no half file.
switch_to() {
    ln -sfn "$1" "$home/current.new"
    mv -T "$home/current.new" "$home/current"
    install -D -m 644 "$home/$1/ua-bridge.service" "$unit.new"
    mv "$unit.new" "$unit"
}

restart() {
    [ -n "$root" ] || { systemctl daemon-reload && systemctl restart ua-bridge.service; }
}

undo() {
    trap - EXIT
    if [ -n "$switched" ] && [ -z "$previous" ]; then
        fail "installed, but the service did not start. See: journalctl -u ua-bridge"
    elif [ -n "$switched" ]; then
        echo "install.sh: the new version did not start. See: journalctl -u ua-bridge" >&2
        switch_to "$previous"
        rm -rf "$release"
        restart || fail "the previous version is back in place, but does not start either"
        fail "the previous version is running again"
    fi
    rm -rf "$release"
    fail "stopped by the error above${previous:+; the installed version is untouched}"
}
trap undo EXIT
trap 'exit 1' HUP INT TERM

echo "Installing into $release"
"$python" -m venv "$release"
"$release/bin/python" -m pip install --quiet --disable-pip-version-check --no-cache-dir \
    --prefer-binary "$checkout"
install -m 644 "$here/ua-bridge.service" "$release/"

install -D -m 644 "$here/ua-bridge.sysusers" "$root/etc/sysusers.d/ua-bridge.conf"
systemd-sysusers ${root:+"--root=$root"} ua-bridge.conf
mkdir -p "$state"
chmod 700 "$state"
if [ "$(id -u)" = 0 ]; then
    if [ -n "$root" ]; then
        chown "$(awk -F: '$1 == "ua-bridge" {print $3 ":" $4}' "$root/etc/passwd")" "$state"
    else
        chown ua-bridge:ua-bridge "$state"
    fi
fi

if [ ! -e "$config" ]; then
    mkdir -p "$(dirname "$config")"
    while IFS= read -r line; do
        case $line in "  state_dir: "*) line="  state_dir: $state" ;; esac
        printf '%s\n' "$line"
    done <"$here/gateway.yaml" >"$config.new"
    mv "$config.new" "$config"
fi
install -m 644 "$checkout/config/gateway.yaml" "$(dirname "$config")/gateway.example.yaml"
"$release/bin/ua-bridge" check "$config" >/dev/null
grep -q '^[^#]*state_dir' "$config" ||
    echo "Set server.state_dir to $state in $config, or sudo commands will miss the service's files" >&2

mkdir -p "$root/usr/local/bin"
ln -sfn "$home/current/bin/ua-bridge" "$root/usr/local/bin/ua-bridge"
switched=yes
switch_to "releases/${release##*/}"
# reenable also replaces a link that a removed package has left.
systemctl ${root:+"--root=$root"} --quiet reenable ua-bridge.service
restart
trap - EXIT

for old in "$home"/releases/*; do
    [ "$old" = "$release" ] || [ "$old" = "$home/$previous" ] || rm -rf "$old"
done

echo "$("$release/bin/ua-bridge" --version) is installed$([ -n "$root" ] || echo " and running")."
[ -n "$previous" ] || cat <<END
Next:
  1. List your controllers in $config, then: sudo systemctl restart ua-bridge
  2. sudo ua-bridge user add NAME --role engineer --config $config
  3. Connect a client once. It is refused, and this shows the command that trusts it:
     sudo journalctl -u ua-bridge -n 5
END
