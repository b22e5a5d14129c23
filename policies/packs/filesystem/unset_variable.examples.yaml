ask:
  - rm -rf "$BUILD_ROOT/"*
  - rm -rf $PREFIX/usr
  - D=/tmp/x; sh -c 'rm -rf $D/*'
pass:
  - rm -rf "${BUILD_ROOT:?}/"*
  - export D=/tmp/x; sh -c 'rm -rf $D/*'
  - '[ -n "$D" ] && rm -rf "$D"/*'
  - rm -rf "$OUT/dist"
