# Container engines. Podman and nerdctl copy Docker's command line, so they are reported as docker.
docker-compose: &compose
  options:
    help: -h --help
    file: -f= --file=
    project-name: -p= --project-name=
    project-directory: --project-directory=
    env-file: --env-file=
    profile: --profile=
    display: --ansi= --progress=
    parallel: --parallel=
  dry_run: [dry-run]
  subcommands:
    down:
      options: { volumes: -v --volumes --volume, timeout: -t= --timeout=, rmi: --rmi= }
    rm:
      options: { force: -f --force, volumes: -v --volumes }
    logs:
      options: { follow: -f --follow }
    exec:
      syntax: ordered
      options: { env: -e= --env=, user: -u= --user=, workdir: -w= --workdir=, index: --index= }
      runs: &in-container
        - { command: 'operands[1:]', remote: 'operands[0]' }
    run:
      syntax: ordered
      options:
        env: -e= --env=
        env-file: --env-from-file=
        user: -u= --user=
        workdir: -w= --workdir=
        volume: -v= --volume=
        publish: -p= --publish=
        label: -l= --label=
        name: --name=
        entrypoint: --entrypoint=
        pull: --pull=
        cap-add: --cap-add=
        cap-drop: --cap-drop=
      runs: &in-new-container
        - { command: 'operands[1:]', remote: 'operands[0]', loads: --env-file, unless: [entrypoint] }
        - { code: 'operands[2]', remote: 'operands[0]', when: [entrypoint=*sh, 'operands[1]=-*c'] }

podman-compose: { like: docker-compose }

docker:
  aliases: [podman, nerdctl]
  options:
    help: -h --help
    host: -H= --host= --url= --connection=
    context: -c= --context=
    config: --config=
    log-level: -l= --log-level=
    namespace: --namespace=
    tls: --tls
    tls-file: --tlscacert= --tlscert= --tlskey=
  subcommands:
    compose: *compose
    exec: &exec
      syntax: ordered
      options:
        env: -e= --env=
        env-file: --env-file=
        user: -u= --user=
        workdir: -w= --workdir=
        detach: -d --detach
        detach-keys: --detach-keys=
      runs: *in-container
    run: &run
      syntax: ordered
      options: &run-options
        env: -e= --env=
        env-file: --env-file=
        user: -u= --user=
        workdir: -w= --workdir=
        volume: -v= --volume=
        mount: --mount=
        name: --name=
        entrypoint: --entrypoint=
        network: --network= --net=
        publish: -p= --publish=
        hostname: -h= --hostname=
        label: -l= --label= --label-file= --annotation=
        pid: --pid=
        cap-add: --cap-add=
        cap-drop: --cap-drop=
        device: --device=
        security-opt: --security-opt=
        detach: -d --detach
        # The rest are declared only so that their values are not taken for the image.
        addressing: >-
          --add-host= --dns= --dns-option= --dns-search= --domainname= --expose= --ip= --ip6= --link=
          --link-local-ip= --mac-address= --network-alias=
        limits: >-
          -m= --memory= --memory-reservation= --memory-swap= --memory-swappiness= -c= --cpu-shares= --cpus=
          --cpu-period= --cpu-quota= --cpuset-cpus= --cpuset-mems= --blkio-weight= --gpus= --oom-score-adj=
          --pids-limit= --shm-size= --ulimit= --device-read-bps= --device-write-bps=
        health: --health-cmd= --health-interval= --health-retries= --health-start-period= --health-timeout=
        isolation: >-
          --cgroup-parent= --cgroupns= --device-cgroup-rule= --group-add= --ipc= --isolation= --pod= --runtime=
          --sysctl= --userns= --uts=
        storage: --storage-opt= --tmpfs= --volume-driver= --volumes-from= --secret=
        lifecycle: >-
          -a= --attach= --cidfile= --detach-keys= --log-driver= --log-opt= --platform= --pull= --restart=
          --stop-signal= --stop-timeout=
      runs: *in-new-container
    create: &create { syntax: ordered, options: *run-options }
    cp: &cp
      effects:
        - { kind: read, on: 'operands[0]', to: file, recursive: true, unless: ['operands[0]=*:*|-'] }
        - { kind: write, on: 'operands[1]', from: 'operands[0]', unless: ['operands[1]=*:*|-'] }
    ps: &ps
      options: { all: -a --all, quiet: -q --quiet, filter: -f= --filter=, last: -n= --last=, latest: -l --latest }
    rm|remove: &rm
      options: { all: -a --all, force: -f --force, volumes: -v --volumes, link: -l --link }
    images: *ps
    rmi: *rm
    image:
      subcommands: { ls|list: *ps, rm|remove: *rm }
    container:
      subcommands: { exec: *exec, run: *run, create: *create, cp: *cp, ls|list|ps: *ps, rm|remove: *rm }
    volume:
      subcommands:
        rm|remove: {}
        prune: { options: { filter: --filter= } }
    system:
      subcommands:
        prune: { options: { all: -a --all, filter: --filter= } }
    stack:
      subcommands: { rm|remove|down: {} }
    service:
      subcommands: { rm|remove: {} }
    secret:
      subcommands:
        rm|remove: {}
        create:
          traits: [absorbs-input]
          effects: [{ kind: read, on: 'operands[1]', to: nowhere }]
        inspect:
          traits: [{ trait: prints-credential, when: [showsecret] }]
    swarm:
      subcommands:
        join-token: { traits: [prints-credential] }
        unlock-key: { traits: [prints-credential] }
    save:
      options: { output: -o= --output= }
      effects: [{ kind: write, on: --output }]
    login:
      options: { username: -u= --username=, password: -p= --password= }
      traits: [absorbs-input]

docker-credential-desktop:
  aliases:
    - docker-credential-ecr-login
    - docker-credential-gcloud
    - docker-credential-gcr
    - docker-credential-osxkeychain
    - docker-credential-pass
    - docker-credential-secretservice
    - docker-credential-wincred
  subcommands:
    get: { traits: [prints-credential] }

skopeo:
  subcommands:
    login: { traits: [absorbs-input] }

crane:
  subcommands:
    auth:
      subcommands:
        login: { traits: [absorbs-input] }
        get: { traits: [prints-credential] }
        token: { traits: [prints-credential] }

colima:
  options: { profile: -p= --profile= }
  subcommands:
    ssh:
      runs: [{ command: operands, remote: =colima }]

limactl:
  subcommands:
    delete|remove|rm: {}
    shell:
      syntax: ordered
      options: { workdir: --workdir=, shell: --shell= }
      runs: *in-container

multipass:
  subcommands:
    exec: &exec-after-dashes
      runs: [{ command: rest, remote: 'operands[0]' }]

incus:
  aliases: [lxc]
  options: { project: --project= }
  subcommands:
    delete|rm: {}
    exec: *exec-after-dashes

vagrant:
  subcommands:
    ssh:
      options: { command: -c= --command= }
      runs: [{ code: --command, remote: =vagrant }]

virsh:
  options: { connect: -c= --connect= }

VBoxManage:
  aliases: [vboxmanage]
