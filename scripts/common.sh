# shellcheck shell=bash disable=SC2034
# Shared by the scripts beside it; sourced, not run.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
java="${JAVA_HOME:+$JAVA_HOME/bin/}java"
# An archive of classes fits one size of pointer, which would otherwise depend on the machine's memory. The JVM's log
# goes to stdout, and would tell of an archive that does not fit, or that there are no huge pages.
java_options=(-XX:MaxRAMPercentage=60 -XX:+UseCompressedOops -Xlog:disable -XX:+DisplayVMOutputToStderr)
# A pause lasts as long as it takes to copy the young objects that are alive, and an edit of a large scene leaves all
# of them so. Hence few young objects, copied once.
java_options+=(-XX:MaxNewSize=24m -XX:MaxTenuringThreshold=0)
# The heap grows during a pause too, so it should do that seldom and by little. A later Java may lack the last option.
java_options+=(-XX:GCTimeRatio=1 -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockExperimentalVMOptions
  -XX:G1ExpandByPercentOfAvailable=2)
# Five times the usual counts. The optimising compiler would spend a quarter of a start on code that is run only then.
java_options+=(-XX:Tier4InvocationThreshold=25000 -XX:Tier4CompileThreshold=75000 -XX:Tier4BackEdgeThreshold=200000)
if [ "$(uname)" = Linux ]; then
  # Huge pages spare much of the time of opening a large model.
  java_options+=(-XX:+UseTransparentHugePages)
fi
desktop_packages=(libgl1 libgl1-mesa-dri libglx-mesa0 libgtk-3-0 libxtst6 libxxf86vm1 fonts-dejavu-core)

# Runs a command on the present display, or on a virtual one when Linux has none.
with_display() {
  if [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}" ]; then
    "$root/scripts/system-packages" "${desktop_packages[@]}" xvfb xauth
    xvfb-run -n "${first_display:-99}" -a -s '-screen 0 2880x1800x24' "$@"
  else
    "$root/scripts/system-packages" "${desktop_packages[@]}"
    "$@"
  fi
}

is_stale() {
  local jar=$root/target/sightline.jar
  [ ! -f "$jar" ] || [ -n "$(find "$root/pom.xml" "$root/src/main" "$root/resources" -newer "$jar" -print -quit)" ]
}

build_if_stale() {
  if is_stale; then
    echo "Building Sightline..." >&2
    (cd "$root" && ./mvnw -B -q package -Dquick -Dmaven.test.skip) >&2
  fi
}

# await_start PID LIST: waits until a JVM that lists its classes (-XX:DumpLoadedClassList) has ended, or has loaded
# none for three seconds.
await_start() {
  local size before='' still=0
  while [ $still -lt 3 ] && kill -0 "$1" 2>/dev/null; do
    sleep 1
    size=$(wc -c "$2" 2>/dev/null || true)
    if [ "$size" = "$before" ]; then still=$((still + 1)); else still=0; fi
    before=$size
  done
}

# archive_classes JAVA LIST [OPTION...]: makes a class data sharing archive, which spares a start the loading of those classes.
archive_classes() {
  # The last line may be half written.
  sed '$d' "$2" >"$2.whole"
  "$1" "${java_options[@]}" -Xshare:dump "-XX:SharedClassListFile=$2.whole" "${@:3}"
}
