#!/bin/sh
# Usage: build-deb.sh FOLDER VERSION SONAME
# Packs what is installed in FOLDER/debian/causaldbg, and puts the package beside FOLDER.
set -eu
umask 022
folder=$1 version=$2 soname=$3
tree=debian/causaldbg
maintainer=$(sed -n 's/^Maintainer: //p' packaging/control)

mkdir -p "$folder/$tree/usr/share/doc/causaldbg" "$folder/$tree/DEBIAN"
cp -R docs samples "$folder/$tree/usr/share/doc/causaldbg"
[ ! -f README.md ] || cp README.md "$folder/$tree/usr/share/doc/causaldbg"
cp packaging/control "$folder/debian"
cd "$folder"

# dpkg-gencontrol reads the version from a changelog.
printf 'causaldbg (%s) unstable; urgency=medium\n\n  * Version %s.\n\n -- %s  %s\n' \
    "$version" "$version" "$maintainer" "$(date -uR -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")" \
    > debian/changelog

set -- "$tree/usr/bin/causaldbg" "$tree"/usr/lib/*/"libcausaldbg.so.$version"
strip --strip-unneeded "$@"
strip --strip-debug "$tree"/usr/lib/*/libcausaldbg.a
gzip -9n "$tree/usr/share/man/man1/causaldbg.1"

echo "libcausaldbg ${soname##*.} causaldbg (>= $version)" > "$tree/DEBIAN/shlibs"
echo 'activate-noawait ldconfig' > "$tree/DEBIAN/triggers"
(cd "$tree" && find usr -type f -print0 | sort -z | xargs -0 md5sum > DEBIAN/md5sums)
# Python leaves its cache beside the module.
printf '#!/bin/sh\nrm -rf /usr/lib/python3/dist-packages/causaldbg/__pycache__\n' > "$tree/DEBIAN/prerm"
chmod +x "$tree/DEBIAN/prerm"
chmod -R u=rwX,go=rX "$tree"
dpkg-shlibdeps "$@"
dpkg-gencontrol -P"$tree"
dpkg-deb --root-owner-group --build "$tree" ..
