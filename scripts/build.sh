# Sourced by ./lydown, ./test and ./benchmark, which set $root: keeps target/ up to date.

stamp=$root/target/built
window_archive=$root/target/window.jsa

build_is_fresh() {
  # Folders count too: their time tells that a file was removed.
  [ -f "$stamp" ] && [ -f "$root/target/lydown.jar" ] &&
    [ -z "$(find "$root/pom.xml" "$root/src/main" "$root/resources" "$root/samples" \
      "$root/docs/language.md" "$root/docs/settings.md" \
      -newer "$stamp" -print -quit)" ]
}

# maven ARGUMENT...: runs Maven in the checkout, wherever the caller is.
maven() {
  command -v mvn >/dev/null || {
    echo "Building Lydown Studio needs Maven and a JDK 17 or later, and mvn is not on the PATH." >&2
    return 1
  }
  (cd "$root" && mvn --batch-mode --no-transfer-progress "$@" </dev/null)
}

# Class-data sharing: the JVM maps the classes of a typical run instead of loading them.
archive_classes() {
  local scratch
  scratch=$(mktemp -d)
  rm -f "$root/target/lydown.jsa" "$window_archive"
  LYDOWN_HOME=$scratch "$java" -XX:ArchiveClassesAtExit="$root/target/lydown.jsa" -XX:+UseSerialGC \
    -Xlog:disable -jar "$root/target/lydown.jar" compile --ly -o "$scratch/" "$root/samples/cantata" \
    </dev/null >/dev/null 2>&1 || true
  rm -rf "$scratch"
}

# archive_window_classes PID: a build may have no display, so the window's classes are those that
# its first run has listed when it ends or is 15 seconds old.
archive_window_classes() {
  local draft=$window_archive.$1 started=$SECONDS
  while kill -0 "$1" && [ $((SECONDS - started)) -lt 15 ]; do sleep 1; done
  # The last line may be half written. A launch that only handed its file over has too few classes.
  sed '$d' "$draft.classes" >"$draft.list"
  if grep -q '^lydown/ui/Studio' "$draft.list" && [ ! "$stamp" -nt "$draft.classes" ]; then
    nice "$java" -Xshare:dump -XX:+UseSerialGC -XX:SharedClassListFile="$draft.list" \
      -XX:SharedArchiveFile="$draft.jsa" -cp "$root/target/lydown.jar" &&
      mv -f "$draft.jsa" "$window_archive" || true
  fi
  rm -f "$draft".*
}

# build [MAVEN-ARGUMENT...]: the stamp has the time of the start, so edits made meanwhile count.
build() {
  mkdir -p "$root/target"
  touch "$stamp.new"
  maven "$@" package >&2 || return 1
  archive_classes
  mv "$stamp.new" "$stamp"
}

ensure_built() {
  build_is_fresh && return 0
  mkdir -p "$root/target"
  (
    # Two launches at once share one build.
    ! command -v flock >/dev/null || flock 9
    build_is_fresh && exit 0
    echo "Building Lydown Studio..." >&2
    build --quiet -Dmaven.test.skip=true
  ) 9>"$root/target/build.lock"
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
