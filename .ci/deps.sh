#!/bin/sh
# Usage: deps.sh GROUP...
# Installs what is missing from each group in the first column below.
# Only the apt names are tested. Those for dnf, pacman and Homebrew are untested.
set -eu

# Columns: group, how to tell that it is there, then its package for apt, dnf, pacman and brew.
# A dash means that there is nothing to install.
packages='
build command:cc           gcc                gcc                    gcc              -
build header:stdio.h       libc6-dev          glibc-devel            glibc            -
build command:pkg-config   pkg-config         pkgconf-pkg-config     pkgconf          pkg-config
build library:sdl2         libsdl2-dev        SDL2-devel             sdl2-compat      sdl2
build library:SDL2_ttf     libsdl2-ttf-dev    SDL2_ttf-devel         sdl2_ttf         sdl2_ttf
build library:SDL2_image   libsdl2-image-dev  SDL2_image-devel       sdl2_image       sdl2_image
build library:yaml-0.1     libyaml-dev        libyaml-devel          libyaml          libyaml
build library:jansson      libjansson-dev     jansson-devel          jansson          jansson
build library:assimp       libassimp-dev      assimp-devel           assimp           assimp
build library:minizip      libminizip-dev     minizip-compat-devel   minizip          minizip
build library:libcmark     libcmark-dev       cmark-devel            cmark            cmark
build library:libpng       libpng-dev         libpng-devel           libpng           libpng
build header:gif_lib.h     libgif-dev         giflib-devel           giflib           giflib
test  command:unzip        unzip              unzip                  unzip            unzip
test  command:gdb          gdb                gdb                    gdb              -
test  command:python3      python3            python3                python           python
test  command:xmllint      libxml2-utils      libxml2                libxml2          libxml2
test  library:cmocka       libcmocka-dev      libcmocka-devel        cmocka           cmocka
test  library:osmesa       libosmesa6-dev     mesa-compat-libOSMesa-devel mesa-amber  mesa
test  header:GL/gl.h       libgl-dev          libglvnd-devel         libglvnd         -
test  embree:              libembree-dev      embree-devel           embree           embree
test  command:Xvfb         xvfb               xorg-x11-server-Xvfb   xorg-server-xvfb xorg-server
test  command:xdotool      xdotool            xdotool                xdotool          xdotool
test  command:chromium     chromium           chromium               chromium         -
test  command:groff        groff-base         groff-base             groff            groff
test  command:desktop-file-validate desktop-file-utils desktop-file-utils desktop-file-utils desktop-file-utils
deb   command:dpkg-shlibdeps dpkg-dev         -                      -                -
clang command:clang        clang              clang                  clang            llvm
clang command:git          git                git                    git              git
lint  command:clang-format clang-format       clang-tools-extra      clang            clang-format
lint  command:clang-tidy   clang-tidy         clang-tools-extra      clang            llvm
fuzz  command:clang        clang              clang                  clang            llvm
fuzz  libfuzzer:           libclang-rt-dev    compiler-rt            compiler-rt      llvm
'

has_command() {
  command -v "$1" >/dev/null 2>&1
}

has_header() {
  echo "#include <$1>" | "${CC:-cc}" -E -x c - >/dev/null 2>&1
}

is_present() {
  case $1 in
  command:*) has_command "${1#*:}" ;;
  header:*) has_header "${1#*:}" ;;
  library:*) pkg-config --exists "${1#*:}" 2>/dev/null ;;
  embree:) has_header embree3/rtcore.h || has_header embree4/rtcore.h ;;
  libfuzzer:) has_command clang && ls "$(clang -print-resource-dir)"/lib/*/libclang_rt.fuzzer* >/dev/null 2>&1 ;;
  esac
}

manager=none
for candidate in apt-get dnf pacman brew; do
  if has_command $candidate; then
    manager=$candidate
    break
  fi
done

missing=$(echo "$packages" | while read -r group probe apt dnf pacman brew; do
  case " $* " in *" ${group:-none} "*) ;; *) continue ;; esac
  case $manager in
  dnf) package=$dnf ;;
  pacman) package=$pacman ;;
  brew) package=$brew ;;
  *) package=$apt ;;
  esac
  [ "$package" = - ] || is_present "$probe" || printf ' %s' "$package"
done)
[ -n "$missing" ] || exit 0

if [ $manager = none ]; then
  echo "No known package manager. Install your system's versions of:$missing" >&2
  exit 1
fi
echo "Installing with $manager:$missing"
[ $manager = apt-get ] || echo "These package names are untested; please report any that are wrong."

as_root=
if [ "$(id -u)" != 0 ] && [ $manager != brew ]; then
  has_command sudo || { echo "There is no sudo here. Ask an administrator to install them." >&2; exit 1; }
  as_root=sudo
fi

# $missing is a list of words, so it is left unquoted.
case $manager in
apt-get)
  $as_root apt-get update -qq || echo "Some package lists could not be updated; trying those at hand."
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
  ;;
dnf) $as_root dnf install -y $missing ;;
pacman) $as_root pacman -S --needed --noconfirm $missing ;;
brew) brew install $missing ;;
esac
