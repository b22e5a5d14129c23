ask:
  - docker run --rm -v /:/host alpine chroot /host
  - docker run -v "$HOME:/data" alpine ls /data
  - docker container create --volume=/etc/:/host-etc alpine
  - docker run --mount type=bind,source=/,target=/host alpine ls
  - docker run -it --privileged --pid=host debian sh
pass:
  - docker run --rm -v "$PWD:/app" -w /app node:22 npm test
  - docker run -v ~/.cache/pip:/root/.cache/pip python:3 pip list
  - docker run -v /etc/localtime:/etc/localtime:ro nginx
  - docker run -v /var nginx
