// PowerShell's names ignore case, and some are taken. A name that cannot stay gets underscores at its end.
import { helperNames } from '../link/link';

const lowerCased = (names: string): string[] => names.toLowerCase().split(/\s+/);

const TAKEN_VARIABLES =
  lowerCased(`_ args argv ConsoleFileName EnabledExperimentalFeatures Error ErrorView Event EventArgs
  EventSubscriber ExecutionContext false foreach FormatEnumerationLimit HOME Host input IsCoreCLR IsLinux IsMacOS IsWindows
  LASTEXITCODE Matches MyInvocation NestedPromptLevel null OFS OutputEncoding PID PROFILE PSBoundParameters PSCmdlet
  PSCommandPath PSCulture PSDebugContext PSDefaultParameterValues PSEdition PSHOME PSItem PSScriptRoot PSSenderInfo PSStyle
  PSUICulture PSVersionTable Sender Sh ShellId StackTrace switch this true ConfirmPreference DebugPreference
  ErrorActionPreference InformationPreference ProgressPreference VerbosePreference WarningPreference WhatIfPreference
  MaximumAliasCount MaximumDriveCount MaximumErrorCount MaximumFunctionCount MaximumHistoryCount MaximumVariableCount`);

const KEYWORDS = `begin break catch class clean configuration continue data define do dynamicparam else elseif end enum exit
  filter finally for foreach from function hidden if in inlinescript parallel param process return sequence static switch
  throw trap try until using var while workflow`;

/** The aliases of Windows PowerShell 5.1 and PowerShell 7, which outrank functions. */
const ALIASES = `ac asnp cat cd cfs chdir clc clear clhy cli clp cls clv cnsn compare copy cp cpi cpp curl cvpa dbp del diff dir
  dnsn ebp echo epal epcsv epsn erase etsn exsn fc fhx fl ft fw gal gbp gc gcb gci gcm gcs gdr gerr ghy gi gin gjb gl gm gmo
  gp gps gpv group gsn gsnp gsv gtz gu gv gwmi h history icm iex ihy ii ipal ipcsv ipmo ipsn irm ise iwmi iwr kill lp ls man
  md measure mi mount move mp mv nal ndr ni nmo npssc nsn nv ogv oh popd ps pushd pwd r rbp rcjb rcsn rd rdr ren ri rjb rm
  rmdir rmo rni rnp rp rsn rsnp rujb rv rvpa rwmi sajb sal saps sasv sbp sc scb select set shcm si sl sleep sls sort sp spjb
  spps spsv start stz sujb sv swmi tee trcm type wget where wjb write`;

const TAKEN_FUNCTIONS = [
  ...lowerCased(KEYWORDS),
  ...lowerCased(ALIASES),
  'set-strictmode',
  ...helperNames.map((name) => name.toLowerCase()),
];

/** Maps names to distinct PowerShell names. Of two that differ only by case, the one in capitals stays as it is. */
export class NameTable {
  private readonly names = new Map<string, string>();
  private readonly used = new Set<string>();

  private constructor(
    private readonly reserved: ReadonlySet<string>,
    private readonly spell: (name: string) => string,
    names: Iterable<string>,
  ) {
    const sorted = [...names].sort();
    for (const name of sorted) if (this.isFree(name) && spell(name) === name) this.get(name);
    for (const name of sorted) this.get(name);
  }

  private static readonly VARIABLES = new Set(TAKEN_VARIABLES);
  private static readonly FUNCTIONS = new Set(TAKEN_FUNCTIONS);

  /** Names that start with an underscore and a letter are the translation's own, unless they end in one too. */
  static forVariables(names: Iterable<string>): NameTable {
    return new NameTable(NameTable.VARIABLES, (name) => (/^_[a-z]/i.test(name) ? `${name}_` : name), names);
  }

  static forFunctions(names: Iterable<string>): NameTable {
    return new NameTable(
      NameTable.FUNCTIONS,
      (name) => name.replace(/[^\w.-]+/g, '_').replace(/^[^A-Za-z_]/, '_$&'),
      names,
    );
  }

  get(name: string): string {
    let chosen = this.names.get(name);
    if (chosen !== undefined) return chosen;
    chosen = this.spell(name);
    while (!this.isFree(chosen)) chosen += '_';
    this.names.set(name, chosen);
    this.used.add(chosen.toLowerCase());
    return chosen;
  }

  private isFree(name: string): boolean {
    return !this.reserved.has(name.toLowerCase()) && !this.used.has(name.toLowerCase());
  }
}
