# Sourced by installers/build. The result is not signed.

sips -s format icns "$here/icon/lydown.png" --out "$work/lydown.icns" >/dev/null
native_installer dmg --icon "$work/lydown.icns" --mac-package-identifier lydown.studio \
  --mac-package-name "Lydown Studio"
mv "$out"/*.dmg "$out/lydown-studio-$version-macos-$(uname -m).dmg"
