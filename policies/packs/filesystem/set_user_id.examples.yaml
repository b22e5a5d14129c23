ask:
  - chmod u+s /tmp/shell
pass:
  - chmod 755 tidy.sh
