# Podman and nerdctl are reported as docker.
- id: containers.prune-volumes
  title: Deletes all unused volumes
  reason: Volumes hold databases and uploads. This takes those of every project whose containers are not there right now.
  safer: See what takes the room with `docker system df -v`. `docker builder prune` frees some and loses no data.
  verdict: { standard: ask, strict: deny }
  match:
    - { command: docker volume prune, without: [filter=label=*] }
    - { command: docker system prune, with: [volumes] }
    - { command: docker volume rm, with: [a|all] }
    - docker system reset
  examples:
    ask:
      - docker volume prune -af
      - docker system prune -a --volumes --force
      - docker --context prod volume prune
      - podman system reset
    pass:
      - docker volume ls
      - docker volume prune -f --filter label=suite=e2e

- id: containers.remove-volume
  title: Deletes a volume
  reason: The data in a volume is in no image and no repository, so it is gone for good.
  safer: Remove the containers and keep their data, with `docker compose down`.
  verdict: { lenient: warn, standard: ask }
  match:
    - { command: docker volume rm, without: [a|all] }
    - { command: docker compose down, with: [volumes] }
    - { command: docker-compose | podman-compose down, with: [volumes] }
    - lando destroy
    - { command: ddev delete, with: [O|omit-snapshot] }
  examples:
    ask:
      - docker volume rm pgdata
      - docker volume ls -q | xargs docker volume remove
      - docker compose down -v
      - docker compose -f compose.prod.yaml down --volumes --remove-orphans
      - docker-compose -p shop down -v
    pass:
      - docker compose down --remove-orphans
      - docker compose run --rm -v ./out:/out app make
      - docker rm -fv web

- id: containers.prune-everything
  title: Deletes every unused image and container
  reason: This takes the stopped containers and the images of every project, also those that were never pushed.
  safer: Free the room that is only cache, with `docker image prune` or `docker builder prune`.
  verdict: { lenient: warn, standard: ask }
  match:
    - { command: docker system prune, with: [all], without: [volumes] }
  examples:
    ask: [docker system prune -af, podman system prune --all]
    pass: [docker image prune -f, docker builder prune -af, docker system df]

- id: containers.prune
  title: Deletes stopped containers or unused images
  reason: This reaches the containers and images of other projects too.
  safer: Remove your own by name, as in `docker rm web`.
  verdict: { standard: pass, strict: ask }
  match:
    - { command: docker system prune, without: [all|volumes] }
    - docker container prune
    - { command: docker image prune, with: [a|all] }
  examples:
    ask:
      - { command: docker container prune -f, profile: strict }
      - { command: docker image prune -a, profile: strict }
    pass:
      - docker container prune -f
      - { command: docker image prune -f, profile: strict }

- id: containers.remove-swarm
  title: Removes part of a swarm
  reason: The services stop on every node, for everyone who uses them.
  safer: See what runs with `docker service ls`. `docker service rollback NAME` undoes a bad update.
  verdict: { lenient: warn, standard: ask }
  match:
    - docker stack | service | secret | node rm
    - { command: docker swarm leave, with: [f|force] }
  examples:
    ask: [docker stack rm shop, docker service remove api, docker swarm leave --force]
    pass: [docker stack deploy -c stack.yaml shop, docker service ps api]

- id: containers.remove-machine
  title: Deletes a virtual machine
  reason: Its disk goes with it, and so do all the containers, volumes and files inside.
  safer: Stop it instead, as with `vagrant halt` or `colima stop`.
  verdict: { lenient: warn, standard: ask }
  match:
    - docker machine rm | reset
    - colima | limactl | incus | orb | orbctl delete
    - limactl | rdctl factory-reset
    - multipass purge
    - { command: multipass delete, with: [p|purge] }
    - vagrant destroy
    - virsh undefine | vol-delete | vol-wipe | pool-delete
    - { command: VBoxManage unregistervm, with: [delete|delete-all] }
    - qm | pct destroy
    - { command: wsl | wsl.exe, with: [unregister] }
  examples:
    ask:
      - podman machine rm -f
      - colima delete
      - vagrant destroy -f
      - virsh undefine db --remove-all-storage
      - wsl --unregister Ubuntu
    pass: [colima restart, vagrant up, virsh list --all]

- id: containers.privileged
  title: Runs a privileged container
  reason: A container with every capability, or with the engine's socket, can take over the host.
  safer: Add only the capability that it needs, as in `docker run --cap-add NET_ADMIN alpine ip link`.
  verdict: { standard: pass, strict: ask }
  match:
    - { command: docker run | create | exec, with: [privileged], without: [pid=host] }
    - { command: docker run | create, with: [volume|mount=*docker.sock*] }
    - { command: docker run | create, with: [cap-add=all|sys_admin] }
  examples:
    ask:
      - { command: docker run --privileged -d docker:dind, profile: strict }
      - { command: 'docker run -v /var/run/docker.sock:/var/run/docker.sock ci', profile: strict }
    pass:
      - docker run --privileged -d docker:dind
      - { command: docker run --rm alpine true, profile: strict }
