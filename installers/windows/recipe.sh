# Sourced by installers/build; needs WiX 3.
# The result is not signed. The UUID must never change: it is how a release replaces the last.

native_installer msi --icon "$here/icon/lydown.ico" --win-per-user-install --win-menu \
  --win-menu-group "Lydown Studio" --win-upgrade-uuid 47763003-1ad1-446a-9b55-78af5d9b039b
mv "$out"/*.msi "$out/lydown-studio-$version-windows.msi"
