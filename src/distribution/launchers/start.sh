# The end of both shell launchers. They set java, jar, classpath, options (the folder of those files), and cache: a
# folder for the class archives, which halve the start-up time. Without one the program runs all the same.

# In the plain C locale Java would read π or a file named Übung as question marks.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# An archive fits one Java and one build.
java=$(command -v "$java")
cache=$cache/$java
changed() {
  # shellcheck disable=SC3013
  [ ! -f "$2" ] || [ "$1" -nt "$2" ] || [ "$1" -ot "$2" ]
}
if changed "$jar" "$cache/jar.stamp" || changed "$java" "$cache/java.stamp"; then
  if mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    rm -f "$cache"/*.jsa
    touch -r "$jar" "$cache/jar.stamp"
    touch -r "$java" "$cache/java.stamp"
    "$java" "@$options/java.options" -XX:ArchiveClassesAtExit="$cache/$$.new" -XX:TieredStopAtLevel=1 -cp "$classpath" \
      abscissa.Rehearsal "$cache" >/dev/null 2>&1 </dev/null && mv -f "$cache/$$.new" "$cache/command.jsa" 2>/dev/null ||
      rm -f "$cache/$$.new"
  fi
fi

sharing=-Xshare:auto
if [ -f "$cache/command.jsa" ]; then sharing=-XX:SharedArchiveFile=$cache/command.jsa; fi

opens_window() {
  [ $# -eq 0 ] || { [ $# -eq 1 ] && [ -f "$1" ]; } || case " $* " in *" --window "*) true ;; *) false ;; esac
}
manner=-Xshare:auto
if opens_window "$@"; then
  manner=@$options/window.options
  # The window's classes have an archive of their own, which is written when it first closes.
  if [ -f "$cache/window.jsa" ]; then
    sharing=-XX:SharedArchiveFile=$cache/window.jsa
  elif [ -w "$cache" ] && { [ -n "${DISPLAY:-}" ] || [ "$(uname)" = Darwin ]; }; then
    sharing=-XX:ArchiveClassesAtExit=$cache/window.jsa
  fi
fi

# shellcheck disable=SC2086
exec "$java" "@$options/java.options" "$manner" "$sharing" ${JAVA_OPTS:-} -cp "$classpath" abscissa.Main "$@"
