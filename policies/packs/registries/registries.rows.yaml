- id: registries.publish
  title: Publishes a package
  reason: Anyone can install it at once, and the version's number can never be used again.
  safer: Check what would ship, as with `npm publish --dry-run`, and leave the release to the person or to CI.
  verdict: { lenient: warn, standard: ask }
  match:
    - npm | pnpm | yarn | bun | deno | jsr | lerna | changeset | cargo | uv | poetry | pdm | hatch | flit | maturin | vsce | ovsx publish
    - yarn npm publish
    - npm pub | publ | publi | publis
    - { command: yarn workspace | workspaces, words: [publish] }
    - semantic-release | release-it
    - { command: np, without: [preview|no-publish] }
    - { command: goreleaser release, without: [snapshot|skip-publish|skip] }
    - twine | cabal upload
    - gem | nuget | choco push
    - dotnet nuget push
    - dart pub publish
    - pod trunk push
    - mix hex.publish
    - { command: mvn, words: [deploy | release:perform] }
    - { command: gradle, words: [publish | publishPlugins | publish*MavenCentral* | publishToSonatype], not_words: [tasks | help] }
  except:
    - &local-registry
      command: npm | pnpm | yarn | bun | lerna | twine | uv | gem
      with: ['setting|registry|repository-url|publish-url|host=http://localhost:*|http://127.0.0.1:*']
    - { command: npm | pnpm | yarn | bun | uv | poetry | twine, with: [h] }
    - { command: twine | poetry | pdm | hatch | flit | uv, with: [repository|r|repo|index=testpypi|test] }
  examples:
    ask:
      - npm publish --access public
      - pnpm -r publish
      - yarn npm publish
      - cargo publish -p core
      - python -m twine upload dist/*
      - uv publish
      - gem push shop-1.0.0.gem
      - ./mvnw clean deploy
    pass:
      - npm pack
      - cargo publish --dry-run
      - npm publish --registry http://localhost:4873
      - twine upload -r testpypi dist/*
      - ./gradlew publishToMavenLocal

- id: registries.unpublish
  title: Withdraws a published package
  reason: Builds that depend on it begin to fail, and the same version cannot be published again.
  safer: Publish a fixed version instead. `npm view NAME versions` shows what is out.
  verdict: { standard: ask, strict: deny }
  match:
    - npm | pnpm unpublish
    - { command: cargo | gem yank, without: [undo] }
    - nuget delete
    - dotnet nuget delete
    - pod trunk delete
    - vsce unpublish
  except: [*local-registry]
  examples:
    ask:
      - npm unpublish shop@1.2.0 --force
      - cargo yank --version 1.2.0 shop
      - gem yank shop -v 1.2.0
      - dotnet nuget delete Shop 1.2.0
    pass: [npm uninstall shop, cargo yank --undo --version 1.2.0 shop]

- id: registries.relabel
  title: Changes what a package's users get
  reason: Everyone who installs the package sees the deprecation, or gets another version under the tag.
  safer: Look with `npm dist-tag ls NAME`, and leave the change to a maintainer.
  verdict: { lenient: warn, standard: ask }
  match:
    - npm | pnpm deprecate
    - npm | pnpm dist-tag | dist-tags rm | remove | del
    - npm | pnpm dist-tag | dist-tags add | set * latest
    - pod trunk deprecate
    - mix hex.retire
  except: [*local-registry]
  examples:
    ask: [npm deprecate shop 'Use shop2', npm dist-tag rm shop next, npm dist-tag add shop@2.0.0 latest]
    pass: [npm dist-tag add shop@2.0.0-rc.1 next]

- id: registries.change-owners
  title: Changes who controls a package
  reason: A new owner can publish anything under its name, and a removed one cannot undo it.
  safer: Look with `npm owner ls NAME`, and leave the change to a maintainer.
  verdict: { standard: ask, strict: deny }
  match:
    - npm | pnpm | yarn owner | author add | rm | remove
    - npm access grant | revoke | set | public | restricted
    - npm team | org add | set | rm | destroy
    - npm token revoke | delete | rm
    - npm profile disable-2fa
    - { command: cargo | gem owner, with: [add|remove] }
  except: [*local-registry]
  examples:
    ask: [npm owner add guest shop, npm access set status=public @acme/shop, cargo owner --remove lead, gem owner shop -a guest@example.com]
    pass: [npm access list packages, cargo owner --list]

- id: registries.delete-image
  title: Deletes an image from a registry
  reason: Deployments that name it fail the next time that they pull.
  safer: List the tags with `crane ls IMAGE`, and let a retention policy expire old ones.
  verdict: { lenient: warn, standard: ask }
  match:
    - crane | gcrane | skopeo delete
    - regctl tag | image | manifest delete | rm
    - oras manifest | blob delete
  examples:
    ask: ['crane delete registry.example.com/api:1.2', 'skopeo delete docker://registry.example.com/api:1.2']
    pass: ['docker rmi api:1.2', 'crane digest registry.example.com/api:1.2']

- id: registries.push-image
  title: Pushes an image or a chart
  reason: This replaces whatever the tag meant, for everyone who pulls it.
  safer: Build it here with `docker build -t NAME .`, and let CI push it.
  verdict: { standard: pass, strict: ask }
  match:
    - docker | helm | crane | oras push
    - docker image | compose push
    - { command: docker build | buildx, with: [push] }
  examples:
    ask:
      - { command: 'docker push registry.example.com/api:latest', profile: strict }
      - { command: docker buildx build --push -t api ., profile: strict }
    pass: ['docker push registry.example.com/api:latest']
