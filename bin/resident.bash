# The hook's side of `hookgate serve --resident`, sourced by hookgate-hook. It starts no process.
# It exits with the server's answer. It returns when there is none, with the whole payload readable on descriptor 5.
# The other side, and the protocol, are in src/server/resident/listener.ts.
# shellcheck shell=bash disable=SC2154

# Leaves the connection on descriptor 6, and the answer to expect in $proof.
knock_on_server() {
  local version pid port knock served
  { read -r version pid port knock proof _ && IFS= read -r served; } <"$endpoint" || return
  [[ $version == 1 && -n $proof && $served -ef $root ]] || return
  # The server must be running and, where there are mount namespaces, see the same files.
  [[ /proc/self/ns/mnt -ef /proc/$pid/ns/mnt ]] || { [[ ! -e /proc/self/ns/mnt ]] && kill -0 "$pid"; } || return
  exec 6<>"/dev/tcp/127.0.0.1/$port" || return
  trap '' PIPE
  trap 'refuse "it timed out, with no end to the payload"' USR1
  printf '%s\0' "$knock" $$ >&6
  return 0
} 2>/dev/null

# The knock comes first, so that the proof is on its way while bash reads the rest of this file and the input.
knock_on_server || return

hear_proof() {
  local heard seconds=0.3
  ((BASH_VERSINFO[0] > 3)) || seconds=1
  IFS= read -r -d '' -n 100 -t "$seconds" heard 2>/dev/null <&6 && [[ $heard == "$proof" ]] && return
  # Spares the next calls this wait. A server that is well again fills the file anew.
  { : >|"$endpoint"; } 2>/dev/null
  return 1
}

relay_answer() {
  local status body said name git=("SUDO_UID=$SUDO_UID")
  # Git may need these, for safe.directory.
  for name in ${!GIT_CONFIG_*}; do git+=("$name=${!name}"); done
  # Bash cannot time a write out, but this much fits the socket's buffer.
  printf '%s\0' "$host" "$payload" "HOME=$HOME" "PATH=$PATH" "TMPDIR=$TMPDIR" "TEMP=$TEMP" \
    "XDG_CONFIG_HOME=$XDG_CONFIG_HOME" "XDG_STATE_HOME=$XDG_STATE_HOME" "XDG_CACHE_HOME=$XDG_CACHE_HOME" \
    "${git[@]}" . 2>/dev/null >&6
  { read -r -d '' -t 3 status && IFS= read -r -d '' -t 1 body && IFS= read -r -d '' -t 1 said; } 2>/dev/null <&6 || return
  [[ $status == [02] ]] || return
  printf '%s\n' "$body"
  [[ -z $said ]] || printf '%s\n' "$said" >&2
  exit "$status"
}

# In bash 5 a timed read can cost three more system calls a byte, so there the server keeps the time.
timer=()
((BASH_VERSINFO[0] >= 5)) || timer=(-t "$deadline")
if take_payload "${timer[@]}"; then
  hear_proof && relay_answer
  exec 5< <(printf '%s' "$payload" 2>/dev/null)
fi
exec 6>&-
trap - PIPE USR1
