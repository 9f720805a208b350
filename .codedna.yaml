# The order of the folders in docs/architecture.md. The first rules list all that a folder may import.
rules:
  - from: src/model
    not_to: src
    reason: Everything else stands on the model.
  - from: src/agents
    not_to: [src, "!src/model"]
    reason: An agent is data.
  - from: src/host
    not_to: [src, "!src/{model,agents}"]
    reason: I/O knows no language or ecosystem.
  - from: src/ecosystems
    not_to: [src, "!src/{model,agents,host}"]
    reason: Languages and frameworks ask ecosystems.
  - from: src/languages
    not_to: [src, "!src/{model,agents,host,ecosystems}"]
    reason: A language is syntax, and knows no framework.
  - from: src/frameworks
    not_to: [src, "!src/{model,agents,host,ecosystems,languages}"]
    reason: A framework is handed what it reads.
  - from: src/reading
    not_to: [src, "!src/{model,agents,host,ecosystems,languages,frameworks}"]
    reason: Facts are cached by content, so no setting may change them.
  - from: src/config
    not_to: [src, "!src/{model,agents,host,ecosystems,languages,frameworks,reading}"]
    reason: Settings are known before a run starts.
  - from: src/run
    not_to: [src, "!src/{model,agents,host,ecosystems,languages,frameworks,reading,config}"]
    reason: It opens what the layers read.
  # From here on, the list of what a folder must not import is the shorter one.
  - from: src/layers
    not_to: src/{search,analyze.ts,diff,queries,formats,sync,hooks,check,diff-engine.ts,lib.ts,mcp,cli}
    reason: Layers compute; they do not answer or format.
  - from: src/search
    not_to: src/{analyze.ts,diff,queries,formats,sync,hooks,check,diff-engine.ts,lib.ts,mcp,cli}
    reason: The analysis and the queries both use it.
  - from: src/analyze.ts
    not_to: src/{diff,queries,formats,sync,hooks,check,diff-engine.ts,lib.ts,mcp,cli}
    reason: It only puts the layers in order.
  - from: src/{diff,queries}
    not_to: src/{diff,queries,formats,sync,hooks,check,diff-engine.ts,lib.ts,mcp,cli}
    reason: They return data, never text.
  - from: src/formats
    not_to: src/{sync,hooks,check,diff-engine.ts,lib.ts,mcp,cli}
    reason: A format is a function of its data.
  - from: src/sync
    not_to: src/{hooks,check,diff-engine.ts,lib.ts,mcp,cli}
    reason: Hooks and the check read what it writes.
  - from: src/{hooks,check,diff-engine.ts}
    not_to: src/{hooks,check,diff-engine.ts,lib.ts,mcp,cli}
    reason: Each loads without the others.
  - from: src/{lib.ts,mcp}
    not_to: src/cli
    reason: Only the command line knows the terminal.
  - from: src/lib.ts
    not_to: src/mcp
    reason: The library loads no server.
  - from:
      - src
      - "!src/{model,agents,host,ecosystems,languages,frameworks,reading,config,run,layers,search}"
      - "!src/{analyze.ts,diff,queries,formats,sync,hooks,check,diff-engine.ts,lib.ts,mcp,cli}"
    not_to: src
    reason: A new folder needs its place in these rules.

  - from: src/layers/*
    not_to: src/layers/*
    reason: Layers meet only in analyze.ts.
  - from: src/layers
    not_to: [src/ecosystems/*/*, "!src/ecosystems/shared"]
    reason: Ask the registry, so that an ecosystem stays in one folder.
  - from: [src, "!src/frameworks/registry.ts", "!src/frameworks/*/*"]
    not_to: [src/frameworks/*/*, "!src/frameworks/shared"]
    reason: Ask the registry, so that a framework stays in one folder.
  - from: src/frameworks/shared
    not_to: [src/frameworks/*/*, "!src/frameworks/shared"]
    reason: What is shared names no framework.
  - from: [src, "!src/host"]
    not_to: [node:fs, node:child_process]
    reason: Only the host touches files and programs.
  - from: src
    no_cycles: true

scope:
  exclude: fixtures
