# What .ci/run and the scripts in .ci/servers share. Written for Debian.

# as user command…
as() {
  local user=$1
  shift
  if [ "$(id -un)" = "$user" ]; then
    "$@"
  elif [ "$(id -u)" = 0 ]; then
    runuser -u "$user" -- "$@"
  else
    sudo -u "$user" "$@"
  fi
}

# apt_install packages…, which does nothing if they are all there.
apt_install() {
  local package missing=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2> /dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} = 0 ] && return
  as root apt-get update -qq
  as root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" > /dev/null
}

# Prints a loopback port that nothing listens on.
free_port() {
  node -e "const probe = net.createServer().listen(0, '127.0.0.1', () => {
    console.log(String(probe.address().port));
    probe.close();
  })"
}

# on_exit 'command'. The last one given runs first, and one that fails does not stop the rest.
on_exit() {
  exit_commands=("$1" "${exit_commands[@]}")
}

exit_commands=()
trap 'for exit_command in "${exit_commands[@]}"; do eval "$exit_command" || true; done' EXIT
