import { beforeAll, describe, expect, it } from 'vitest';
import { analyze } from '../../src/lib.js';
import { testCases } from '../support/cases.js';
import { analyzeFiles, diagnostics, edges, exported, fileOf, symbolOf } from '../support/dna.js';
import { fixture } from '../support/project.js';

describe('a Foundry project', () => {
  let dna;
  beforeAll(async () => {
    dna = await analyze(fixture('languages/solidity'));
  });

  it('follows relative, remapped and root-relative imports', () => {
    expect(edges(dna)).toEqual([
      'src/Vault.sol -> src/interfaces/IVault.sol',
      'src/Vault.sol -> src/libraries/Shares.sol',
      'test/Vault.t.sol -> src/Vault.sol',
    ]);
    expect(dna.dependencies.external).toEqual([{ name: '@openzeppelin/contracts', files: 1 }]);
    expect(diagnostics(dna, 'unresolved-import')).toEqual([]);
  });

  it('exports what can be reached from outside a contract or library', () => {
    expect(exported(dna, 'src/Vault.sol')).toEqual([
      'Vault',
      'Vault.State',
      'Vault.Position',
      'Vault.positions',
      'Vault.constructor',
      'Vault.receive',
      'Vault.deposit',
    ]);
    expect(exported(dna, 'src/libraries/Shares.sol')).toEqual([
      'SCALE',
      'Rate',
      'NothingToDeposit',
      'Shares',
      'Shares.fromAssets',
    ]);
  });

  it('gives kinds, signatures and modifiers, and no values', () => {
    expect(symbolOf(dna, 'src/interfaces/IVault.sol', 'IVault').kind).toBe('interface');
    expect(symbolOf(dna, 'src/Vault.sol', 'Vault').signature).toBe('is Api, Ownable');
    expect(symbolOf(dna, 'src/Vault.sol', 'Vault.deposit')).toMatchObject({
      kind: 'method',
      signature: '(uint256 assets) external positive(assets) returns (uint256 shares)',
      decorators: ['positive'],
    });
    expect(JSON.stringify(dna)).not.toContain('hunter2');
  });

  it('counts only the names used from a file that is imported whole', () => {
    expect(symbolOf(dna, 'src/libraries/Shares.sol', 'Shares').uses).toBe(1);
    expect(symbolOf(dna, 'src/libraries/Shares.sol', 'Rate').uses).toBeUndefined();
  });
});

describe('Solidity imports', () => {
  testCases([
    {
      name: 'prefers the remapping with the longest context, then the longest prefix',
      files: {
        'chain/remappings.txt': 'x/=v2/\r\nx/deep/=deep\r\nold:x/=v1/\r\n',
        'chain/A.sol': 'import "x/T.sol"; import "x/deep/T.sol";',
        'chain/old/B.sol': 'import * as T from "x/T.sol";',
        'chain/v1/T.sol': '',
        'chain/v2/T.sol': '',
        'chain/deep/T.sol': '',
      },
      edges: [
        'chain/A.sol -> chain/deep/T.sol',
        'chain/A.sol -> chain/v2/T.sol',
        'chain/old/B.sol -> chain/v1/T.sol',
      ],
    },
  ]);

  it('finds workspace packages and checked-in libraries without a remapping', async () => {
    const dna = await analyzeFiles({
      'foundry.toml': '[profile.default]\n',
      'core/package.json': { name: '@acme/core' },
      'core/contracts/Core.sol': '',
      'lib/maths/src/Fixed.sol': '',
      'src/A.sol': 'import "@acme/core/contracts/Core.sol"; import "maths/Fixed.sol";',
    });
    expect(edges(dna)).toEqual([
      'src/A.sol -> core/contracts/Core.sol',
      'src/A.sol -> lib/maths/src/Fixed.sol',
    ]);
    expect(fileOf(dna, 'lib/maths/src/Fixed.sol').category).toBe('vendored');
  });

  it('reports a missing file of its own, and not a dependency that is not installed', async () => {
    const dna = await analyzeFiles({
      'foundry.toml': '[profile.default]\n',
      'src/A.sol': [
        './Gone',
        'src/Gone',
        '../lib/maths/Fixed',
        'lib/tokens/T',
        'https://a:hunter2@example.com/T',
      ]
        .map((path) => `import "${path}.sol";`)
        .join('\n'),
    });
    expect(diagnostics(dna, 'unresolved-import').map(({ line }) => line)).toEqual([1, 2]);
    expect(dna.dependencies.external.map(({ name }) => name)).toEqual(['maths', 'tokens']);
    expect(JSON.stringify(dna)).not.toContain('hunter2');
  });
});

describe('Solidity files', () => {
  it('counts decisions, those of inline assembly too', async () => {
    const body = 'if (a && b) { while (a) {} } else if (b) {} assembly { if a {} }';
    const dna = await analyzeFiles({ 'A.t.sol': `contract A { function f() public { ${body} } }` });
    expect(fileOf(dna, 'A.t.sol')).toMatchObject({ complexity: 5, category: 'test' });
  });

  testCases([
    {
      name: 'keeps the declarations around a half-written function',
      files: {
        'A.sol':
          'contract A {\n  function a() public {}\n  function b() public {\n    if (x\n  function c() public {}\n}\ncontract B {}\n',
      },
      exported: { 'A.sol': expect.arrayContaining(['A', 'A.a', 'A.c', 'B']) },
    },
  ]);
});
