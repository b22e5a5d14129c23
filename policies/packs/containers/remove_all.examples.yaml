ask:
  - docker rm -f $(docker ps -aq)
  - docker ps -a -q | xargs docker rm -f
  - docker container rm $(docker container ls --all --quiet)
  - for id in $(docker ps -aq); do docker rm -f "$id"; done
  - podman rm --all --force
  - docker rmi -f $(docker images -q)
pass:
  - docker rmi $(docker images -q -f dangling=true)
  - docker rmi $(docker images -q api)
  - docker rm -f web
  - docker rm $(docker ps -aq --filter name=e2e)
  - docker rm web && docker ps -q
  - docker stop $(docker ps -q)
