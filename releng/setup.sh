# shellcheck shell=sh
# Installs what a machine lacks. Sourced by the scripts at the root; it prints to standard error only.

# need WHAT PACKAGE...: installs Debian packages, or else says what to install by hand.
need() {
  what=$1
  shift
  sudo=
  [ "$(id -u)" -eq 0 ] || sudo=sudo
  if command -v apt-get >/dev/null && command -v "${sudo:-env}" >/dev/null; then
    echo "hydria: installing $what" >&2
    $sudo apt-get update -qq >&2 || true
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2 && return
  fi
  echo "hydria: $what is needed, and could not be installed. On Debian it is: $*" >&2
  exit 2
}

has_jdk() {
  major=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${major:-0}" -ge 17 ]
}

need_jdk() {
  has_jdk || need "a JDK, version 17 or later" default-jdk-headless
  has_jdk && return
  echo "hydria: the JDK is older than 17. Set JAVA_HOME to a newer one." >&2
  exit 2
}

need_gtk() {
  [ "$(uname)" = Linux ] || return 0
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -q libgtk-3.so || need "GTK 3" libgtk-3-0 fonts-dejavu-core
}

# Java takes the encoding of file names from the locale, and a plain one can't spell a Greek folder.
if [ "$(uname)" = Linux ] && [ "$(locale charmap 2>/dev/null)" != UTF-8 ]; then
  export LC_ALL=C.UTF-8
fi
