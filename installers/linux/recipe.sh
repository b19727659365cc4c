# Sourced by installers/build: a portable archive and, where there is dpkg, a .deb.

image=$work/lydown-studio

# Lists the classes of an export and of a window at work, for the launcher to archive.
list_classes() {
  local display=() run=("$work/runtime/bin/java" -Xshare:off -cp "$work/app/lydown.jar")
  cp -R "$root/samples/cantata" "$work/sample"
  LYDOWN_HOME=$work/home "${run[@]}" -XX:DumpLoadedClassList="$work/command.classes" \
    lydown.Main compile -s -o "$work/export/" "$work/sample" >/dev/null 2>&1 || true
  ! command -v xvfb-run >/dev/null || display=(xvfb-run -a)
  LYDOWN_HOME=$work/home "${display[@]}" timeout 25 "${run[@]}" \
    -XX:DumpLoadedClassList="$work/window.classes" lydown.ui.Launcher "$work/sample" >/dev/null 2>&1 || true
  grep -qs '^lydown/ui/frame/' "$work/window.classes" ||
    echo "The window could not be opened here (install xvfb), so it will start more slowly." >&2
  sed -s -e '$d' -e 's/ id: [0-9]*$//' "$work"/*.classes | awk '!seen[$0]++' >"$work/app/lydown.classes"
}

# jpackage's own Linux launcher asks dpkg and rpm where it is at every start, which is slow.
make_image() {
  run_jpackage --type app-image --name lydown-studio --icon "$here/icon/lydown.png" --dest "$work"
  rm "$image/bin/lydown-studio" "$image/lib/app/lydown-studio.cfg"
  rm -f "$image/lib/libapplauncher.so" "$image/lib/app/.jpackage.xml"
  install "$here/linux/launcher" "$image/bin/lydown-studio"
  install "$here/linux/launcher" "$image/bin/lydown"
  install "$here/linux/archive-classes" "$image/lib/"
  chmod -R u+w,go+rX,go-w "$image"
}

# The libraries that the runtime links against, as Debian names them.
runtime_dependencies() (
  mkdir -p "$work/debian" && cd "$work" && touch debian/control
  dpkg-shlibdeps -O --ignore-missing-info -l"$image/lib/runtime/lib" -l"$image/lib/runtime/lib/server" \
    "$image"/lib/runtime/lib/{,server/}*.so 2>/dev/null | sed 's/^shlibs:Depends=//'
)

# Not jpackage's .deb, whose scripts fail on a system without a desktop's menu folders.
make_deb() {
  local deb=$work/deb architecture libraries
  architecture=$(dpkg --print-architecture)
  libraries=$(runtime_dependencies)
  mkdir -p "$deb"/{DEBIAN,opt,usr/bin}
  cp -a "$image" "$deb/opt/"
  ln -s /opt/lydown-studio/bin/{lydown,lydown-studio} "$deb/usr/bin/"
  install -Dm644 "$here/linux/lydown-studio.desktop" -t "$deb/usr/share/applications"
  install -Dm644 "$here/linux/lydown-studio.xml" -t "$deb/usr/share/mime/packages"
  install -Dm644 "$here/icon/lydown.svg" "$deb/usr/share/icons/hicolor/scalable/apps/lydown-studio.svg"
  install -Dm644 "$here/icon/lydown.png" "$deb/usr/share/icons/hicolor/512x512/apps/lydown-studio.png"
  install -Dm644 "$root/LICENSE" "$deb/usr/share/doc/lydown-studio/copyright"
  install "$here"/linux/{postinst,prerm} "$deb/DEBIAN/"
  sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/$architecture/" -e "s/@SUMMARY@/$summary/" \
    -e "s/@SIZE@/$(du -sk "$deb" | cut -f1)/" -e "s/@LIBRARIES@/$libraries/" \
    "$here/linux/control" >"$deb/DEBIAN/control"
  chmod -R go+rX,go-w "$deb"
  dpkg-deb --root-owner-group -Zxz -z3 --build "$deb" "$out/lydown-studio_${version}_$architecture.deb" >/dev/null
}

list_classes
make_image
tar -C "$work" --owner=0 --group=0 -czf "$out/lydown-studio-$version-linux-$(uname -m).tar.gz" lydown-studio
if command -v dpkg-shlibdeps >/dev/null; then
  make_deb
else
  echo "No .deb was built: that needs the package dpkg-dev." >&2
fi
