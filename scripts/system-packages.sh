# Sourced by ./lydown and ./test: installs what the product needs from the system.
# Finding that all is there starts no program, so that it costs the launcher nothing.

any_exists() {
  local file
  for file in "$@"; do [ -e "$file" ] && return 0; done
  return 1
}

has_lilypond() {
  command -v lilypond >/dev/null ||
    any_exists /opt/homebrew/bin/lilypond /usr/local/bin/lilypond \
      "${LYDOWN_HOME:-${XDG_DATA_HOME:-$HOME/.local/share}/lydown}"/lilypond/*/bin/lilypond
}

has_gtk() {
  [[ $OSTYPE != linux* ]] || any_exists /usr/lib/*/libgtk-3.so.0 /usr/lib{,64}/libgtk-3.so.0
}

# JavaFX's GTK glue links against libXtst, which GTK itself does not bring.
has_xtst() {
  [[ $OSTYPE != linux* ]] || any_exists /usr/lib/*/libXtst.so.6 /usr/lib{,64}/libXtst.so.6
}

has_soundfont() {
  [[ $OSTYPE != linux* ]] || any_exists /usr/share/sounds/sf2/*.sf2 /usr/share/soundfonts/*.sf2
}

package_manager() {
  local manager
  for manager in apt-get dnf pacman zypper brew; do
    command -v $manager >/dev/null && echo $manager && return
  done
}

package_name() {
  case $1:$2 in
    apt-get:gtk | zypper:gtk) echo libgtk-3-0 ;;
    *:gtk) echo gtk3 ;;
    apt-get:xtst) echo libxtst6 ;;
    zypper:xtst) echo libXtst6 ;;
    dnf:xtst) echo libXtst ;;
    *:xtst) echo libxtst ;;
    apt-get:soundfont) echo timgm6mb-soundfont ;;
    pacman:soundfont) echo soundfont-fluid ;;
    *:soundfont) echo fluid-soundfont-gm ;;
    *) echo "$2" ;;
  esac
}

# ensure_packages NEED...: fails, having printed the command, if something stays missing.
ensure_packages() {
  local need missing=() names=() install=() sudo=() manager answer
  for need in "$@"; do "has_$need" || missing+=("$need"); done
  [ ${#missing[@]} -eq 0 ] && return 0

  manager=$(package_manager)
  for need in "${missing[@]}"; do names+=("$(package_name "$manager" "$need")"); done
  case $manager in
    apt-get | dnf | zypper) install=("$manager" install -y "${names[@]}") ;;
    pacman) install=(pacman -S --noconfirm "${names[@]}") ;;
    brew) install=(brew install "${names[@]}") ;;
    *)
      echo "Lydown Studio needs ${names[*]}, and found no package manager to install them with." >&2
      return 1
      ;;
  esac
  [ "$EUID" -eq 0 ] || [ "$manager" = brew ] || sudo=(sudo)
  local by_hand="Install them with: ${sudo[*]:+sudo }${install[*]}"

  echo "Lydown Studio needs these system packages: ${names[*]}" >&2
  if [ "$EUID" -eq 0 ] || [ -n "${CI:-}" ]; then
    [ ${#sudo[@]} -eq 0 ] || sudo=(sudo -n)
  elif [ -t 0 ]; then
    read -r -p "Install them now with $manager? [Y/n] " answer
    [[ ${answer:-y} == [Yy]* ]] || { echo "$by_hand" >&2; return 1; }
  else
    echo "$by_hand" >&2
    return 1
  fi
  [ "$manager" != apt-get ] || ${sudo[@]+"${sudo[@]}"} apt-get update -qq </dev/null >&2 || true
  ${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive "${install[@]}" </dev/null >&2 ||
    { echo "$by_hand" >&2; return 1; }
}
