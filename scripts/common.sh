# Shared by the scripts beside it; sourced, not run.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
java="${JAVA_HOME:+$JAVA_HOME/bin/}java"
java_options=(-XX:MaxRAMPercentage=60)
if [ "$(uname)" = Linux ]; then
  # Huge pages spare much of the time of opening a large model. Where there are none, the JVM must not say so on stdout.
  java_options+=(-XX:+UseTransparentHugePages -Xlog:pagesize=off -XX:+DisplayVMOutputToStderr)
fi
desktop_packages=(libgl1 libgl1-mesa-dri libglx-mesa0 libgtk-3-0 libxtst6 libxxf86vm1 fonts-dejavu-core)

# Runs a command on the present display, or on a virtual one when Linux has none.
with_display() {
  if [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}" ]; then
    "$root/scripts/system-packages" "${desktop_packages[@]}" xvfb xauth
    xvfb-run -a -s '-screen 0 2880x1800x24' "$@"
  else
    "$root/scripts/system-packages" "${desktop_packages[@]}"
    "$@"
  fi
}

build_if_stale() {
  local jar=$root/target/sightline.jar
  if [ ! -f "$jar" ] || [ -n "$(find "$root/pom.xml" "$root/src/main" "$root/resources" -newer "$jar" -print -quit)" ]; then
    echo "Building Sightline..." >&2
    (cd "$root" && ./mvnw -B -q package -Dquick -Dmaven.test.skip) >&2
  fi
}
