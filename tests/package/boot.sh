#!/bin/sh
# Boot systemd on a throw-away root. Runs as process 1 of new namespaces: see machine.py.
# $1 is an empty folder for the root, and $2 a folder that it sees, read-only, as /media.
set -eu
[ $$ = 1 ] || { echo "boot.sh must have namespaces of its own" >&2 && exit 1; }
umask 022

mount -t tmpfs -o mode=755 tmpfs "$1"
cd "$1"
mkdir -p dev etc/apt/apt.conf.d etc/apt/preferences.d etc/apt/sources.list.d etc/systemd/system \
    home media opt proc root run sys tmp var/cache/apt var/log/apt var/lib/apt/lists var/tmp
chmod 1777 tmp var/tmp
ln -s ../run var/run
for name in bin sbin lib lib64; do ln -s usr/$name $name; done

# The programs and the list of packages are this machine's. All changes stay in memory.
for folder in usr var/lib/dpkg; do
    mkdir -p $folder .layers/$folder/upper .layers/$folder/work
    mount -t overlay overlay $folder \
        -o "lowerdir=/$folder,upperdir=$1/.layers/$folder/upper,workdir=$1/.layers/$folder/work"
done
mount -t tmpfs -o mode=755 tmpfs usr/local
mount --bind -o ro "$2" media
# Container images forbid packages to start services.
rm -f usr/sbin/policy-rc.d
# These need the users and the settings of this machine's other packages.
rm -f var/lib/dpkg/statoverride var/lib/dpkg/triggers/File

cp -a /etc/alternatives /etc/ld.so.cache /etc/os-release etc/
cp /usr/share/base-passwd/passwd.master etc/passwd
cp /usr/share/base-passwd/group.master etc/group
echo "127.0.0.1 localhost gateway" >etc/hosts
echo "hosts: files" >etc/nsswitch.conf
echo gateway >etc/hostname
: >etc/machine-id

# No unit of this machine may start, so there are only empty targets and the journal.
units=usr/lib/systemd/system
rm -rf $units usr/lib/systemd/system-generators
mkdir $units
for target in sysinit basic sockets shutdown network-online multi-user; do
    printf '[Unit]\nDefaultDependencies=no\n' >$units/$target.target
done
cp /$units/systemd-journald.service /$units/systemd-journald.socket $units/
printf 'Wants=systemd-journald.service\n' >>$units/multi-user.target
printf '[Journal]\nReadKMsg=no\nAudit=\n' >etc/systemd/journald.conf

mount -t tmpfs -o mode=755 tmpfs dev
mkdir dev/pts dev/shm
for device in null zero full random urandom tty; do cp -a /dev/$device dev/; done
mount -t devpts -o newinstance,ptmxmode=666,mode=620,gid=5 devpts dev/pts
ln -s pts/ptmx dev/ptmx
mount -t proc proc proc
mount --bind -o ro proc/sys proc/sys
mount -t sysfs -o ro sysfs sys
mount -t cgroup2 cgroup2 sys/fs/cgroup

mkdir .old
pivot_root . .old
umount --lazy /.old
# The kernel's clock, modules, log and hardware belong to the real machine.
exec setpriv --bounding-set -sys_time,-sys_module,-sys_boot,-sys_rawio,-syslog,-audit_control \
    env -i container=other /lib/systemd/systemd --unit=multi-user.target
