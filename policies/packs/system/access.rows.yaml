- id: system.remove-account
  title: Removes or locks an account
  reason: Its owner and its services are locked out, and the home folder may be deleted too.
  safer: Check who uses it with `id NAME` and `last NAME`, and leave the removal to an administrator.
  verdict: { standard: ask, strict: deny }
  match:
    - userdel | deluser | groupdel | delgroup
    - { command: usermod, with: [lock] }
    - { command: usermod, with: [shell=*nologin|*false] }
    - { command: chsh, words: ['*/nologin | */false'] }
    - { command: dscl, words: [/Users/* | /Groups/*], with: [delete] }
    - { command: sysadminctl, with: [deleteUser] }
  except:
    # A container's accounts come from its image.
    - &in-container
      command: useradd | usermod | userdel | adduser | deluser | groupdel | delgroup | gpasswd | passwd | chpasswd
      via: docker | docker-compose
  examples:
    ask: [sudo userdel -r alice, deluser --remove-home deploy, usermod -L root, dscl . -delete /Users/alice]
    pass: [id alice, dscl . -read /Users/alice]

- id: system.change-password
  title: Changes an account's password
  reason: This can lock the owner out, or let someone else in.
  safer: Ask the person to set the password in their own terminal.
  verdict: { standard: ask, strict: deny }
  match:
    - { command: passwd, without: [S|status] }
    - chpasswd
    - { command: usermod, with: [password] }
    - { command: dscl, with: [passwd] }
    - { command: sysadminctl, with: [resetPasswordFor] }
  except: [*in-container]
  examples:
    ask: [sudo passwd -d root, 'echo "root:$NEW" | chpasswd', passwd, ssh db1 sudo passwd root]
    pass: [passwd -S dev, getent passwd dev, docker exec web passwd -d app]

- id: system.grant-admin
  title: Makes an account an administrator
  reason: The account gains control of the whole machine, and keeps it after this task.
  safer: Tell the person which command needs the privilege, so that they can run or allow just that.
  verdict: { standard: ask, strict: deny }
  match:
    - { command: usermod | useradd, with: ['groups=sudo|wheel|admin|root|sudo,*|wheel,*|*,sudo|*,wheel|*,sudo,*|*,wheel,*'] }
    - { command: usermod | useradd, with: [uid=0] }
    - { command: adduser | addgroup * sudo | wheel | admin | root }
    - { command: gpasswd, with: [a|add], words: [sudo | wheel | admin | root] }
    - { command: dseditgroup, with: [a], words: [admin | wheel] }
    - { command: visudo, without: [c|check] }
    - { command: net localgroup administrators, words: [/add] }
  except: [*in-container]
  examples:
    ask:
      - sudo usermod -aG sudo guest
      - useradd -o -u 0 backup
      - adduser guest sudo
      - gpasswd -a guest wheel
    pass:
      - sudo usermod -aG dialout dev
      - useradd --system --no-create-home app
      - visudo -c

- id: system.disable-firewall
  title: Switches off or empties the firewall
  reason: Every port opens to the network, or, where the default is to drop, everyone is locked out.
  safer: Open the one port that you need, as in `ufw allow 8080/tcp`.
  verdict: { standard: ask, strict: deny }
  match:
    - { command: iptables, with: [flush] }
    - { command: iptables, with: [policy=input|output] }
    - { command: iptables, with: [chain=input|output, jump=drop|reject|accept], without: [narrowing] }
    - nft flush ruleset | table
    - nft flush*ruleset
    - nft delete table
    - ufw disable | reset
    - { command: ufw allow from any, not_words: [port | app] }
    - { command: ufw default allow, not_words: [outgoing] }
    - { command: firewall-cmd, with: [panic-on] }
    - { command: firewall-cmd, with: [set-default-zone=trusted] }
    - { command: pfctl, with: [d|flush] }
    - { command: socketfilterfw, with: [setglobalstate], words: ['off'] }
    - { command: netsh advfirewall set, words: ['off'] }
    - { command: systemctl stop | disable | mask, words: [&firewall firewalld* | ufw* | nftables* | iptables*] }
    - { command: service * stop, words: [*firewall] }
  examples:
    ask:
      - sudo iptables -F
      - ip6tables -t nat --flush
      - iptables -P INPUT DROP
      - iptables -I INPUT -j DROP
      - nft flush ruleset
      - ufw --force disable
      - systemctl stop firewalld
      - pfctl -d
    pass:
      - iptables -L -n
      - iptables -A INPUT -p tcp --dport 8080 -j ACCEPT
      - ufw status verbose
      - nft list ruleset
      - firewall-cmd --add-port=8080/tcp

- id: system.disable-protection
  title: Switches off a security feature
  reason: This takes a protection away from the whole machine, to get one thing working.
  safer: Find what was refused in the logs, and ask the person for an exception that covers only that.
  verdict: { standard: ask, strict: deny }
  match:
    - setenforce 0 | permissive
    - aa-teardown | aa-disable
    - csrutil disable
    - csrutil authenticated-root disable
    - { command: spctl, with: [master-disable|global-disable] }
    - fdesetup disable
    - { command: auditctl, with: [D] }
    - { command: auditctl 0, with: [e] }
    - { command: mokutil, with: [disable-validation] }
    - { command: sysctl, words: [kernel.randomize_va_space=0 | kernel.yama.ptrace_scope=0] }
    - { command: defaults write, words: [LSQuarantine, 'false | no | 0'] }
    - command: systemctl stop | disable | mask | kill
      words: [&guard auditd* | apparmor* | fail2ban* | falcon-sensor* | osqueryd* | wazuh-agent* | rsyslog*]
    - { command: service * stop, words: [*guard] }
  examples:
    ask:
      - sudo setenforce 0
      - csrutil disable
      - sudo spctl --master-disable
      - auditctl -e 0
      - systemctl disable --now apparmor
      - sysctl -w kernel.randomize_va_space=0
    pass:
      - setenforce 1
      - csrutil status
      - sysctl -w fs.inotify.max_user_watches=524288

- id: system.share-shell
  title: Opens a shell on this machine to the network
  reason: Whoever has the address can run commands here, where no gate sees them.
  safer: Share only the application's port, as in `ngrok http 3000`.
  verdict: { standard: ask, strict: deny }
  match:
    - tmate | gotty | ttyd | sshx
    - upterm host
    - ngrok tcp 22 | *:22
    - { command: systemsetup, words: ['on'], with: [setremotelogin] }
  examples:
    ask: [tmate -F, ngrok tcp 22, sudo systemsetup -setremotelogin on]
    pass: [ngrok http 3000]

- id: system.trust-certificate
  title: Trusts a new certificate authority
  reason: Whoever holds its key can then pose as any website to this machine.
  safer: Give the certificate to the one program that needs it, as in `curl --cacert ca.pem https://localhost:8443`.
  verdict: { lenient: warn, standard: ask }
  match:
    - security add-trusted-cert
    - { command: trust anchor, without: [remove] }
  examples:
    ask: [sudo security add-trusted-cert -d -r trustRoot ca.pem, trust anchor --store ca.crt]
    pass: [security find-certificate -a, trust list]

- id: system.delete-keys
  title: Deletes private keys or saved passwords
  reason: There may be no other copy, and whatever they protect would be out of reach for good.
  safer: List them with `gpg --list-secret-keys` or `security list-keychains`, and let the person delete them.
  verdict: { standard: ask, strict: deny }
  match:
    - { command: gpg, with: [delete-secret-keys|delete-secret-key|delete-secret-and-public-keys|delete-secret-and-public-key] }
    - security delete-keychain | delete-identity | delete-generic-password | delete-internet-password
    - pass rm
    - ykman * reset
  examples:
    ask:
      - gpg --batch --yes --delete-secret-keys 0xA1B2C3D4
      - security delete-keychain login.keychain
      - pass rm -rf work
      - ykman piv reset
    pass: [gpg --delete-keys 0xA1B2C3D4, pass ls]
