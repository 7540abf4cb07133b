#!/bin/sh
# Usage: deb.sh FOLDER VERSION
# Packs what has been installed in FOLDER/debian/pixelwalk, and leaves the package beside FOLDER.
set -eu
umask 022
cd "$1"
version=$2
root=debian/pixelwalk
architecture=$(dpkg --print-architecture)
package=pixelwalk_${version}_$architecture.deb

strip $root/usr/bin/pixelwalk
strip --strip-debug $root/usr/lib/libpixelwalk.a
gzip -9n $root/usr/share/man/man1/pixelwalk.1
mkdir -p $root/DEBIAN $root/usr/share/doc/pixelwalk
(cd $root/usr/share/pixelwalk && cat LICENSE assets/README.md assets/fonts/*LICENSE.txt) \
  > $root/usr/share/doc/pixelwalk/copyright
ln -s ../../pixelwalk/docs $root/usr/share/doc/pixelwalk/manual

echo 'Source: pixelwalk' > debian/control
libraries=$(dpkg-shlibdeps -O $root/usr/bin/pixelwalk 2>shlibdeps.log) || { cat shlibdeps.log >&2; exit 1; }
cat > $root/DEBIAN/control <<END
Package: pixelwalk
Version: $version
Architecture: $architecture
Maintainer: ${DEB_MAINTAINER:-The pixelwalk project}
Installed-Size: $(du -sk $root | cut -f1)
Depends: ${libraries#*=}
Recommends: gcc | c-compiler, libc6-dev
Suggests: gdb
Section: education
Priority: optional
Description: shows how a 3D picture is made, one step at a time
 A course in the graphics pipeline and ray tracing, with a window that steps
 through every stage, and exercises that explain what is wrong with an answer.
 The exercises need a C compiler.
END
dpkg-deb --root-owner-group -Zgzip --build $root "../$package" >/dev/null
echo "Wrote $(dirname "$1")/$package"
