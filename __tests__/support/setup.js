// Before any test: build dist/ from the source, and find or install PowerShell.
const { execSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.resolve(__dirname, '../..');
const VERSION = '7.6.10';
const executable = (name) => (process.platform === 'win32' ? `${name}.exe` : name);

function onPath(name) {
  const candidates = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, executable(name)));
  return candidates.find((file) => fs.existsSync(file));
}

function installPowerShell() {
  const folder = path.join(root, '.tools/pwsh');
  const pwsh = path.join(folder, executable('pwsh'));
  if (!fs.existsSync(pwsh)) {
    spawnSync('dotnet', ['tool', 'install', 'PowerShell', '--version', VERSION, '--tool-path', folder], {
      stdio: 'inherit',
    });
  }
  if (fs.existsSync(pwsh)) return pwsh;
  throw new Error(
    'The tests need PowerShell. Put pwsh on PATH, set PWSH to its path, or install the .NET SDK so that it can be fetched.',
  );
}

/** The dotnet tool's launcher looks for dotnet on PATH, which the tests empty, so its library is started directly. */
function startCommand(pwsh) {
  const store = path.join(path.dirname(fs.realpathSync(pwsh)), '.store/powershell');
  const flavour = path.join(process.platform === 'win32' ? 'win' : 'unix', 'pwsh.dll');
  const library = fs.existsSync(store) && fs.readdirSync(store, { recursive: true }).find((f) => f.endsWith(flavour));
  return library ? [onPath('dotnet'), path.join(store, library)] : [pwsh];
}

module.exports = () => {
  execSync('npm run --silent bundle', { cwd: root, stdio: 'inherit' });
  const named = process.env.PWSH;
  const pwsh = named ? (onPath(named) ?? named) : (onPath('pwsh') ?? installPowerShell());
  if (!fs.existsSync(pwsh)) throw new Error(`PWSH is set to ${named}, which does not exist.`);
  process.env.SH2PS_TEST_PWSH = JSON.stringify(startCommand(pwsh));
};
