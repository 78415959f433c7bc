#!/usr/bin/env bash
# Installs the last commit from a clone (gcc), from its tarball (clang), from its package and with
# pip, and uses each copy while the sources are out of reach. The package needs root or sudo.
set -euo pipefail
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD CAUSALDBG_CLINGO PYTHONPATH
checkout=$PWD
work=$(mktemp -d)
chmod 755 "$work" # apt reads the package as another user
package_is_ours=false

fail() {
    echo "test-install: $*" >&2
    exit 1
}

apt_get() {
    local sudo=
    [ "$(id -u)" -eq 0 ] || sudo=sudo
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get -y -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=300 "$@" > /dev/null
}

clean_up() {
    ! $package_is_ours || apt_get purge causaldbg
    rm -rf "$work"
}
trap clean_up EXIT

# Unoptimised, to be quick. The build id shows that LDFLAGS reach the linker.
flags=(WERROR=1 CFLAGS=-O0 CPPFLAGS=-Wdate-time 'LDFLAGS=-Wl,--build-id=0xca05a1db')
build() {
    make --silent --no-print-directory --jobs="$(nproc)" LDCONFIG=: "${flags[@]}" \
        PYTHON="$PYTHON" -C "$@"
}

# It builds in the clone's folder, so that pip and make compile each file once between them.
pip_in() { # ENVIRONMENT COMMAND ARGUMENTS...
    [ -d "$work/$1" ] || "$PYTHON" -m venv --without-pip --system-site-packages "$work/$1"
    env "${flags[@]}" CC=gcc CAUSALDBG_BUILD="$sources/clone/build" "$work/$1/bin/python" -m pip \
        --quiet --disable-pip-version-check --no-cache-dir "$2" --no-index --no-build-isolation "${@:3}"
}

expect() { # PATTERN COMMAND...
    local output
    output=$("${@:2}") || fail "failed: ${*:2}"
    grep -q -- "$1" <<< "$output" || fail "no '$1' from: ${*:2}"
}

check_exports() { # the arguments of nm
    local names
    names=$(nm --defined-only --extern-only "$@" | awk 'NF == 3 { print $3 }' | sort)
    diff <(echo "$names") <(grep -o '\bcausaldbg_[a-z_]*(' "$header" | tr -d '(' | sort) ||
        fail "the exports are not the functions of the header: $*"
}

# Only the objects of our own sources: flex's names stdout and exit in code that is never reached.
check_manners() { # BUILD
    local imports
    imports=$(find "$1/src" "$1/viz" -name cli -prune -o -name '*.o' -exec nm -A -u {} +)
    if grep -E ' (exit|stdout|stderr|printf|puts|perror|sigaction)$' <<< "$imports"; then
        fail "the library may print, exit or handle signals"
    fi
}

check_example() { # COMPILER AND ARGUMENTS...
    rm -f embed embed.svg
    "$@" -Wall -Wextra -pedantic -Werror -o embed
    expect 'fwd because of p·a \* s·a' ./embed fwd boat.lp embed.svg
    cmp embed.svg fwd.svg
}

use_module() ( # PYTHON FOLDER
    cd "$work/elsewhere"
    expect "^$2/.*causaldbg/__init__.py $version$" "$1" -c \
        'import causaldbg; print(causaldbg.__file__, causaldbg.__version__)'
    expect 'fwd = w·b' "$1" wind.py
    expect '<svg' cat wind.svg
    rm wind.svg
)

# shellcheck disable=SC2046 # pkg-config gives several words
use() ( # PREFIX LIBDIR COMPILER
    echo "Using the copy in $1, with $3"
    export PATH=$1/bin:$PATH PKG_CONFIG_PATH=$2/pkgconfig LD_LIBRARY_PATH=$2
    header=$1/include/causaldbg/causaldbg.h
    cd "$work/elsewhere"
    expect 'fwd = w·b + p·a \* s·a' "$1/bin/causaldbg" explain fwd boat.lp \
        -o fwd.svg -o fwd.png -o fwd.html
    expect '<svg' cat fwd.svg
    expect "^causaldbg $(pkg-config --modversion causaldbg)$" causaldbg --version
    expect ca05a1db readelf -n "$1/bin/causaldbg"
    expect ca05a1db readelf -n "$2/libcausaldbg.so"
    check_exports -D "$2/libcausaldbg.so"
    check_exports "$2/libcausaldbg.a"

    check_example "$3" -std=c99 embed.c $(pkg-config --cflags --libs causaldbg)
    expect 'NEEDED.*\[libcausaldbg\.so\.[0-9]*\]' readelf -d embed
    check_example g++ -std=c++11 -x c++ embed.c $(pkg-config --cflags --libs causaldbg)
    "$3" wind.c $(pkg-config --cflags --libs causaldbg) -o wind
    expect '^w·b$' ./wind
    unset LD_LIBRARY_PATH
    check_example "$3" embed.c $(pkg-config --static --cflags --libs causaldbg |
        sed 's/-lcausaldbg/-l:libcausaldbg.a/')
    expect ' T causaldbg_context_new' nm embed
)

expect_no_files() {
    [ -z "$(find "$1" ! -type d -o -name '*causaldbg*')" ] || fail "uninstall left files in $1"
}

if dpkg-query --show --showformat '${db:Status-Status}' causaldbg 2> /dev/null | grep -qx installed
then
    fail "a causaldbg package is installed, and this test would remove it"
fi

sources=$work/sources
git -c advice.detachedHead=false clone --quiet "$checkout" "$sources/clone"
mkdir "$work/elsewhere" "$sources/tarball"
cp "$sources"/clone/samples/{embed.c,dinner.ipynb,paper/boat.lp} "$work/elsewhere"
for language in c:wind.c python:wind.py; do
    sed -n "/^\`\`\`${language%:*}$/,/^\`\`\`$/{/^\`\`\`$/q;/^\`\`\`/!p}" \
        "$sources/clone/docs/library.md" > "$work/elsewhere/${language#*:}"
done

pip_in pip-git install "git+file://$sources/clone"
pip_in pip-wheel wheel --wheel-dir "$work" "$sources/clone"
pip_in pip-wheel install "$work"/causaldbg-*-py3-none-linux_*.whl
complaint=$(cd "$sources/clone" && BISON=absent "$PYTHON" setup.py --quiet build 2>&1) &&
    fail "setup.py built without bison"
expect 'apt-get install bison$' echo "$complaint"

staged=(DESTDIR="$work/staged files" PREFIX=/opt/c)
build "$sources/clone" CC=gcc dist deb
build "$sources/clone" CC=gcc install PREFIX="$work/gcc"
build "$sources/clone" CC=gcc install "${staged[@]}"
expect '^prefix=/opt/c$' cat "$work/staged files/opt/c/lib/pkgconfig/causaldbg.pc"
check_manners "$sources/clone/build"
mv "$sources"/clone/build/causaldbg_*.deb "$work/causaldbg.deb"
tar -xf "$sources"/clone/build/causaldbg-*.tar.gz -C "$sources/tarball" --strip-components=1
from_tarball=(PREFIX="$work/clang" LIBDIR="$work/clang/lib64")
build "$sources/tarball" CC=clang install "${from_tarball[@]}"
expect clang readelf -p .comment "$work/clang/bin/causaldbg"

mv "$sources" "$work/away"
use "$work/gcc" "$work/gcc/lib" gcc
use "$work/clang" "$work/clang/lib64" clang
version=$("$work/gcc/bin/causaldbg" --version | sed -n 's/^causaldbg //p')
PYTHONPATH=$(echo "$work"/gcc/lib/python3*/site-packages) use_module "$PYTHON" "$work/gcc"
for environment in "$work"/pip-{git,wheel}; do
    echo "Using the copy in $environment"
    use_module "$environment/bin/python" "$environment"
    expect 'fwd = w·b' "$environment/bin/causaldbg" explain fwd "$work/elsewhere/boat.lp"
    expect "$version" ls "$environment"/lib/*/site-packages
done
shown=$(IPYTHONDIR=$work/ipython "$work/pip-git/bin/python" \
    "$checkout/tests/install/run_notebook.py" "$work/elsewhere/dinner.ipynb") ||
    fail "the notebook failed: $shown"
expect '^shown as image/svg+xml text/plain$' echo "$shown"
expect '^+:- not fed(G), guest(G)\.$' echo "$shown"
INSTALLED=$work/gcc "$PYTHON" -B "$checkout/tests/install/test_manuals.py" --quiet

expect 'libgvc.*gringo' dpkg-deb --field "$work/causaldbg.deb" Depends
package_is_ours=true
apt_get install "$work/causaldbg.deb"
use /usr "/usr/lib/$(dpkg-architecture -q DEB_HOST_MULTIARCH)" gcc
use_module /usr/bin/python3 /usr/lib/python3
apt_get purge causaldbg
package_is_ours=false
[ ! -e /usr/lib/python3/dist-packages/causaldbg ] || fail "the module was not removed"
[ ! -e /usr/bin/causaldbg ] || fail "the package was not removed"

build "$work/away/clone" uninstall PREFIX="$work/gcc"
build "$work/away/clone" uninstall "${staged[@]}"
build "$work/away/tarball" uninstall "${from_tarball[@]}"
for prefix in gcc clang "staged files"; do
    expect_no_files "$work/$prefix"
done
echo "Installing works."
