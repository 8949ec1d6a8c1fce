export const id = 957;
export const ids = [957];
export const modules = {

/***/ 4957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ environmentOf),
  g: () => (/* binding */ environmentOnPath)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/tree/folder.ts
var folder = __webpack_require__(4286);
// EXTERNAL MODULE: ./src/python/locks/toml-locks.ts
var toml_locks = __webpack_require__(2728);
// EXTERNAL MODULE: ./src/python/names.ts
var names = __webpack_require__(3442);
;// CONCATENATED MODULE: ./src/python/installed/modules.ts
// The modules of an installed distribution, from the paths of its files.

const MODULE_FILE = /^([A-Za-z_]\w*)(?:\.pyi?|(?:\.[\w-]+)?\.(?:so|pyd))$/;
/** Packaged by mistake, far more often than not. */
const STRAY = new Set([
    'test',
    'tests',
    'doc',
    'docs',
    'example',
    'examples',
    'benchmarks',
    'scripts',
    'setup',
    'conftest'
]);
const MAX_DEPTH = 8;
const emptyDirectory = () => ({ modules: new Set(), folders: new Map() });
/** Top-level names, and dotted ones below a namespace package. */
function modulesOfPaths(paths, key, namespaces) {
    const root = emptyDirectory();
    for (const path of paths) {
        const parts = path.split(/[/\\]/);
        const module = MODULE_FILE.exec(parts.pop() ?? '')?.[1];
        if (module === undefined || module.startsWith('__editable__') || !parts.every((part) => /^\w+$/.test(part)))
            continue;
        if (parts.length <= MAX_DEPTH)
            parts.reduce((above, name) => (0,collections/* getOrSet */.IO)(above.folders, name, emptyDirectory), root).modules.add(module);
    }
    const namesIn = (directory, prefix) => [
        ...[...directory.modules].filter((name) => name !== '__init__').map((name) => prefix + name),
        ...[...directory.folders].flatMap(([name, inner]) => isNamespace(inner, prefix + name) ? namesIn(inner, `${prefix}${name}.`) : [prefix + name])
    ];
    // An older kind of namespace has an `__init__.py`, and the distribution is named for what lies below it.
    const isNamespace = ({ modules, folders }, name) => !modules.has('__init__') ||
        namespaces.has(name) ||
        [...folders.keys(), ...modules].some((inner) => key === `${name}.${inner}`.toLowerCase().replace(/[._]/g, '-') && modules.size + folders.size === 2);
    const names = namesIn(root, '');
    const meant = names.filter((name) => !STRAY.has(name.split('.')[0] ?? ''));
    return meant.length > 0 ? meant : names;
}

;// CONCATENATED MODULE: ./src/python/installed/distribution.ts
// One installed distribution: a .dist-info or .egg-info folder, or an .egg-info or .egg-link file.




/** Reads nothing until it is asked. Nothing for an entry of `site-packages` that is not metadata. */
function distributionAt(folder, sitePackages, entry) {
    const kind = /\.(?:dist-info|egg-info|egg-link|egg)$/.exec(entry)?.[0];
    // pip leaves `~ame-1.0.dist-info` behind when it is interrupted.
    if (kind === undefined || !/^[A-Za-z0-9]/.test(entry))
        return undefined;
    const stem = entry.slice(0, -kind.length);
    const [, name = stem, version = ''] = /^(.+?)-(\d[^-]*)(?:-py\d.*)?$/.exec(stem) ?? [];
    const key = (0,names/* keyOf */.T)(name);
    const path = `${sitePackages}/${entry}${kind === '.egg' ? '/EGG-INFO' : ''}`;
    const linesOf = (file) => (folder.read(`${path}/${file}`) ?? '').split('\n').flatMap((line) => line.trim() || []);
    const headers = (0,collections/* lazy */.RZ)(() => {
        const text = folder.read(`${path}/METADATA`) ?? folder.read(`${path}/PKG-INFO`) ?? folder.read(path) ?? '';
        const lines = (text.split('\n\n', 1)[0] ?? '').split('\n');
        return lines.filter((line) => /^(?:Name|Version|Requires-Dist):/i.test(line));
    });
    const field = (wanted) => headers().flatMap((line) => line.toLowerCase().startsWith(`${wanted}:`) ? [line.slice(wanted.length + 1).trim()] : []);
    return {
        key,
        get name() {
            return field('name')[0] ?? name;
        },
        get version() {
            return field('version')[0] ?? version;
        },
        modules: (0,collections/* lazy */.RZ)(() => modulesOf(key, linesOf, (file) => folder.read(`${sitePackages}/${file}`))),
        entryPoints: (0,collections/* lazy */.RZ)(() => bySection(linesOf('entry_points.txt')).flatMap(({ section: group, line }) => {
            const [pointName = '', target] = line.split(/=|\[/).map((part) => part.trim());
            return target === undefined ? [] : [{ group, name: pointName, target }];
        })),
        edges: (0,collections/* lazy */.RZ)(() => field('requires-dist').length > 0
            ? (0,toml_locks/* edgesOfRequirements */.O)(field('requires-dist'))
            : eggEdges(linesOf('requires.txt')))
    };
}
function modulesOf(key, linesOf, read) {
    const paths = [
        ...linesOf('RECORD').map((line) => line.split(',')[0] ?? ''),
        ...linesOf('installed-files.txt').map((line) => line.replace(/^\.\.[/\\]/, ''))
    ];
    // An editable install records only the means by which its source is found.
    const finder = paths.find((path) => /^__editable__\w*finder\.py$/.test(path));
    const mapping = finder === undefined ? '' : (/^MAPPING\b.*/m.exec(read(finder) ?? '')?.[0] ?? '');
    const mapped = [...mapping.matchAll(/'([\w.]+)':/g)].flatMap((match) => match[1] ?? []);
    const isEditable = paths.some((path) => /^_.*\.pth$/.test(path)) &&
        linesOf('direct_url.json').some((line) => /"editable": ?true/.test(line));
    const namespaces = new Set(linesOf('namespace_packages.txt'));
    const recorded = isEditable ? mapped : modulesOfPaths(paths, key, namespaces);
    if (recorded.length > 0)
        return recorded;
    const sources = modulesOfPaths(linesOf('SOURCES.txt').map((path) => path.replace(/^(?:src|lib)\//, '')), key, namespaces);
    return linesOf('top_level.txt').flatMap((top) => {
        const below = sources.filter((module) => module.startsWith(`${top}.`));
        return below.length > 0 ? below : [top.replaceAll('/', '.')];
    });
}
function bySection(lines) {
    let section = '';
    return lines.flatMap((line) => {
        if (line.startsWith('['))
            section = line.slice(1, -1);
        return /^[[#;]/.test(line) ? [] : [{ section, line }];
    });
}
/** The sections of `requires.txt` are `[extra]`, `[:marker]` or `[extra:marker]`. */
const eggEdges = (lines) => bySection(lines).flatMap(({ section, line }) => {
    const [extra, marker] = section.split(':');
    return (0,toml_locks/* edgesOfRequirements */.O)([marker ? `${line}; ${marker}` : line], extra === '' ? undefined : extra);
});

// EXTERNAL MODULE: ./src/python/installed/markers.ts
var markers = __webpack_require__(1692);
;// CONCATENATED MODULE: ./src/python/installed/environment.ts
// A Python environment, read from its files. Python is never run.




const PACKAGE_FOLDER = /^(?:site|dist)-packages$/;
/** `root` is an environment's prefix, or a folder that packages were installed into. */
function openEnvironment(folder, root, label) {
    const folders = packageFolders(folder, root);
    const distributions = new Map();
    for (const path of folders.length > 0 ? folders : [root]) {
        for (const entry of folder.list(path)) {
            const found = distributionAt(folder, path, entry);
            if (found && !distributions.has(found.key))
                distributions.set(found.key, found);
        }
    }
    if (folders.length === 0 && distributions.size === 0)
        return undefined;
    const variables = (0,collections/* lazy */.RZ)(() => {
        const configured = /^version(?:_info)? ?= ?(\d+\.\d+(?:\.\d+)?)/m.exec(folder.read((0,paths/* childOf */.GG)(root, 'pyvenv.cfg')) ?? '')?.[1];
        const conda = folder
            .list((0,paths/* childOf */.GG)(root, 'conda-meta'))
            .flatMap((name) => /^python-(\d+\.\d+\.\d+)/.exec(name)?.[1] ?? [])[0];
        const named = /(?:python|pypy)(\d\.\d+)/.exec([...folders, label].join(' '))?.[1];
        const isWindows = folders.some((path) => /(?:^|\/)Lib\/site-packages$/.test(path));
        const platform = isWindows ? 'win32' : process.platform;
        return (0,markers/* markerVariables */.c)(platform, configured ?? conda ?? named, folders.some((path) => /\/pypy[\d.]+\//.test(path)));
    });
    return { label, distributions, variables };
}
/** `lib/python3.12/site-packages`, Debian's `dist-packages`, and `Lib/site-packages` on Windows. The newest first. */
function packageFolders(folder, root) {
    const childrenOf = (path, name) => folder.list(path).flatMap((entry) => (name.test(entry) ? [(0,paths/* childOf */.GG)(path, entry)] : []));
    const libraries = [...childrenOf(root, /^local$/), root].flatMap((prefix) => childrenOf(prefix, /^lib(?:64)?$/i));
    const minorOf = (path) => Number(/3\.(\d+)t?$/.exec(path)?.[1] ?? 0);
    return libraries
        .flatMap((library) => [
        library,
        ...childrenOf(library, /^(?:python|pypy)[\d.]*t?$/).sort((a, b) => minorOf(b) - minorOf(a))
    ])
        .flatMap((path) => childrenOf(path, PACKAGE_FOLDER));
}

;// CONCATENATED MODULE: ./src/python/installed/locate.ts
// Chooses the environment whose metadata describes a project.







/** What a bare Python has, and so no sign of whose environment it is. */
const PREINSTALLED = new Set(['pip', 'setuptools', 'wheel', 'packaging']);
const INTERPRETER = /^(?:python|pypy)[\d.]*(?:\.exe)?$/i;
const openersByContext = new WeakMap();
function openersOf(context) {
    const openers = openersByContext.get(context) ?? {
        onDisk: (0,collections/* memoize */.Bj)(environmentAt),
        inTree: (0,collections/* memoize */.Bj)((path) => openEnvironment(context.tree.unlisted, path, path))
    };
    openersByContext.set(context, openers);
    return openers;
}
/** The path of an environment, of its interpreter or of its `site-packages`. */
function environmentAt(path) {
    const direct = openEnvironment((0,folder/* openFolder */.NE)(path), '.', path);
    if (direct || !INTERPRETER.test((0,external_node_path_.basename)(path)) || (0,folder/* realPathOf */.dN)(path) === undefined)
        return direct;
    return openEnvironment((0,folder/* openFolder */.NE)(prefixOf(path)), '.', prefixOf(path));
}
const prefixOf = (interpreter) => /^(?:bin|Scripts)$/.test((0,external_node_path_.basename)((0,external_node_path_.dirname)(interpreter))) ? (0,external_node_path_.dirname)((0,external_node_path_.dirname)(interpreter)) : (0,external_node_path_.dirname)(interpreter);
/** The one that the user named. Else the first at hand in which the project is installed, else one that was made for it. */
function environmentOf(context, project) {
    const { onDisk, inTree } = openersOf(context);
    if (context.env !== undefined) {
        const named = onDisk(context.env);
        if (!named)
            throw new errors/* UsageError */.eb(`${(0,strings/* code */.aY)(context.env)} is not a Python environment: it has no site-packages`);
        return named;
    }
    const { VIRTUAL_ENV, CONDA_PREFIX, pythonLocation } = process.env;
    const [active, conda, runner] = [VIRTUAL_ENV, CONDA_PREFIX, pythonLocation].map((path) => path ? onDisk(path) : undefined);
    const local = (0,paths/* foldersUpFrom */.tD)(project.folder)
        .flatMap((folder) => ['.venv', 'venv'].flatMap((name) => inTree((0,paths/* childOf */.GG)(folder, name)) ?? []))
        .at(0);
    const candidates = [active, conda, local, runner].filter((one) => one !== undefined);
    const wanted = tellingKeys(project);
    const installedIn = ({ distributions }) => wanted.filter((key) => distributions.has(key)).length;
    // Conda's base and a runner's Python are there whatever the project, so they count only with its packages in them.
    return (candidates.find((one) => installedIn(one) * 2 > wanted.length) ??
        candidates.find((one) => installedIn(one) > 0) ??
        local ??
        active ??
        (context.assumeProject ? candidates[0] : undefined));
}
const tellingKeys = ({ declarations }) => [
    ...new Set(declarations.flatMap(({ key, scope }) => (scope === 'runtime' && !PREINSTALLED.has(key) ? [key] : [])))
];
/** The environment that the shell has activated, else that of the `python` on PATH. */
function environmentOnPath() {
    const { VIRTUAL_ENV, CONDA_PREFIX, PATH = '' } = process.env;
    const interpreters = PATH.split(external_node_path_.delimiter).flatMap((folder) => folder === '' ? [] : ['python', 'python3', 'python.exe'].map((name) => (0,external_node_path_.join)(folder, name)));
    const interpreter = interpreters.find((path) => (0,folder/* realPathOf */.dN)(path) !== undefined);
    const prefixes = [VIRTUAL_ENV, CONDA_PREFIX, ...(interpreter === undefined ? [] : prefixesOf(interpreter))];
    return prefixes.find((path) => path && environmentAt(path));
}
function prefixesOf(interpreter) {
    if ((0,external_node_path_.basename)((0,external_node_path_.dirname)(interpreter)) === 'shims') {
        const pyenv = (0,external_node_path_.dirname)((0,external_node_path_.dirname)(interpreter));
        const chosen = process.env.PYENV_VERSION ?? (0,folder/* openFolder */.NE)('.').read('.python-version') ?? (0,folder/* openFolder */.NE)(pyenv).read('version');
        const version = /^\w[\w.-]*/.exec(chosen ?? '')?.[0];
        const installed = (0,folder/* openFolder */.NE)(pyenv)
            .list('versions')
            .findLast((name) => `${name}.`.startsWith(`${version ?? ''}.`));
        return installed === undefined ? [] : [(0,external_node_path_.join)(pyenv, 'versions', installed)];
    }
    // A virtual environment's interpreter is a link to the one that it was made from.
    const own = prefixOf(interpreter);
    return (0,folder/* openFolder */.NE)(own).read('pyvenv.cfg') === undefined ? [prefixOf((0,folder/* realPathOf */.dN)(interpreter) ?? interpreter)] : [own];
}


/***/ }),

/***/ 1692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ mayHold),
/* harmony export */   c: () => (/* binding */ markerVariables)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(351);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3442);
// Environment markers (PEP 508).


const TOKEN = /"[^"]*"|'[^']*'|[<>=!~]+|[\w.]+|\S/g;
const VERSION = /^\d+(?:\.\d+)*(?:\.\*)?/;
/** False only where the marker is known to be. */
function mayHold(marker, variables, extras = []) {
    const tokens = marker.match(TOKEN) ?? [];
    return ['', ...extras].some((extra) => new MarkerReader(tokens, variables, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(extra)).either(0) !== false);
}
class MarkerReader {
    tokens;
    variables;
    extra;
    index = 0;
    constructor(tokens, variables, extra) {
        this.tokens = tokens;
        this.variables = variables;
        this.extra = extra;
    }
    either(depth) {
        const parts = [this.both(depth)];
        while (this.take('or'))
            parts.push(this.both(depth));
        return parts.includes(true) ? true : parts.includes(undefined) ? undefined : false;
    }
    both(depth) {
        const parts = [this.comparison(depth)];
        while (this.take('and'))
            parts.push(this.comparison(depth));
        return parts.includes(false) ? false : parts.includes(undefined) ? undefined : true;
    }
    comparison(depth) {
        if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.nesting)
            return undefined;
        if (this.take('(')) {
            const inner = this.either(depth + 1);
            return this.take(')') ? inner : undefined;
        }
        const left = this.next();
        const operator = this.take('not') ? `not ${this.next()}` : this.next();
        const right = this.next();
        const [a, b] = [this.valueOf(left), this.valueOf(right)];
        if (a === undefined || b === undefined)
            return undefined;
        return left === 'extra' || right === 'extra' ? compare((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(a), operator, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(b)) : compare(a, operator, b);
    }
    valueOf(token) {
        if (/^["']/.test(token))
            return token.slice(1, -1);
        return token === 'extra' ? this.extra : this.variables.get(token.replaceAll('.', '_'));
    }
    next() {
        return this.tokens[this.index++] ?? '';
    }
    take(token) {
        const found = this.tokens[this.index] === token;
        if (found)
            this.index++;
        return found;
    }
}
function compare(left, operator, right) {
    if (operator === 'in' || operator === 'not in')
        return right.includes(left) === (operator === 'in');
    const order = VERSION.test(left) && VERSION.test(right) ? compareVersions(left, right) : left < right ? -1 : Number(left > right);
    if (operator === '~=')
        return order >= 0 && compareVersions(left, right.replace(/\.\d+$/, '.*')) === 0;
    if (!/^(?:[<>]=?|[!=]=|===)$/.test(operator))
        return undefined;
    return operator === '!=' ? order !== 0 : operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
}
/** By release numbers. A `*` on the right matches all that follows. */
function compareVersions(left, right) {
    const [a = [], b = []] = [left, right].map((version) => VERSION.exec(version)?.[0].split('.'));
    for (let index = 0; index < Math.max(a.length, b.length) && b[index] !== '*'; index++) {
        const difference = Number(a[index] ?? 0) - Number(b[index] ?? 0);
        if (difference !== 0)
            return difference;
    }
    return 0;
}
const SYSTEMS = { linux: 'Linux', darwin: 'Darwin', win32: 'Windows' };
/** For a Python on a platform. `version` is as full as it is known: `3.12` or `3.12.4`. */
function markerVariables(platform, version, isPyPy = false) {
    const machine = { x64: platform === 'win32' ? 'AMD64' : 'x86_64', arm64: platform === 'linux' ? 'aarch64' : 'arm64' };
    const values = {
        sys_platform: platform,
        os_name: platform === 'win32' ? 'nt' : 'posix',
        platform_system: SYSTEMS[platform],
        platform_machine: process.arch === 'x64' || process.arch === 'arm64' ? machine[process.arch] : undefined,
        python_version: version?.split('.', 2).join('.'),
        python_full_version: version,
        implementation_name: isPyPy ? 'pypy' : 'cpython',
        platform_python_implementation: isPyPy ? 'PyPy' : 'CPython'
    };
    return new Map(Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])));
}


/***/ }),

/***/ 2982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DT: () => (/* binding */ packagesOf),
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   jk: () => (/* binding */ arrayOf),
/* harmony export */   r7: () => (/* binding */ textIn),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2122);
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3098);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3442);



// Lock files are parsed without positions, and nothing about their shape is taken for granted.
const recordOf = (value) => ((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value) ? value : {});
const arrayOf = (value) => (Array.isArray(value) ? value : []);
const textIn = (value) => (typeof value === 'string' ? value : undefined);
const textsIn = (value) => arrayOf(value).filter((item) => typeof item === 'string');
/** A package that is locked in several versions takes the last, which is the newest, and the edges of all. */
function packagesOf(entries, edgesOf) {
    const packages = new Map();
    const entriesByKey = new Map();
    for (const entry of arrayOf(entries).map(recordOf)) {
        const name = textIn(entry.name);
        if (name === undefined)
            continue;
        const key = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(name);
        const versions = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrSet */ .IO)(entriesByKey, key, () => []);
        versions.push(entry);
        packages.set(key, { name, version: textIn(entry.version), edges: (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZ)(() => versions.flatMap(edgesOf)) });
    }
    return packages;
}


/***/ }),

/***/ 2728:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MN: () => (/* binding */ parsePdmLock),
/* harmony export */   O: () => (/* binding */ edgesOfRequirements),
/* harmony export */   c2: () => (/* binding */ parsePoetryLock),
/* harmony export */   eI: () => (/* binding */ parseUvLock),
/* harmony export */   y0: () => (/* binding */ parsePylock)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
/* harmony import */ var _formats_toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16);
/* harmony import */ var _manifests_requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1188);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3442);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2982);
// uv.lock, poetry.lock, pdm.lock and pylock.toml (PEP 751).





/** The addresses and hashes of archives, which are nine tenths of a lock file, and other lines that we never look at. */
const ARCHIVE_LINE = /\n(?:(?: {4}\{ ?(?:url|file) = |sdist = \{|source = \{).*\},?|(?:description|summary|python-versions) = "(?!"").*")(?=\n)/g;
function parseWithoutArchives(text) {
    try {
        return (0,_formats_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTomlValue */ .R)(text.replace(ARCHIVE_LINE, ''));
    }
    catch (error) {
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6))
            throw error;
        // Only the whole text gives the right line.
        return (0,_formats_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTomlValue */ .R)(text);
    }
}
const edgesOfTables = (tables, extra) => (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .arrayOf */ .jk)(tables)
    .map(_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)
    .map(({ name, marker, extra: extras }) => ({
    key: (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)((0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r7)(name) ?? ''),
    extras: (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(extras),
    marker: (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r7)(marker),
    extra
}));
function edgesOfRequirements(lines, extra) {
    return lines.flatMap((line) => {
        const found = (0,_manifests_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .parseRequirement */ .pP)(line) ?? (0,_manifests_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .parseRequirement */ .pP)(/^[\w.-]*/.exec(line)?.[0] ?? '');
        return found ? [{ key: (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(found.name), extras: found.extras ?? [], marker: found.marker, extra }] : [];
    });
}
const parseUvLock = (text) => {
    const data = parseWithoutArchives(text);
    const packages = (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .packagesOf */ .DT)(data.package ?? data.distribution, (entry) => [
        ...edgesOfTables(entry.dependencies),
        ...Object.entries((0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)(entry['optional-dependencies'])).flatMap(([extra, list]) => edgesOfTables(list, extra))
    ]);
    const isCutShort = [...packages.values()].some(({ edges }) => edges().some(({ key }) => !packages.has(key)));
    return { packages, isCutShort };
};
const parsePoetryLock = (text) => {
    const data = parseWithoutArchives(text);
    const packages = (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .packagesOf */ .DT)(data.package, (entry) => [
        ...Object.entries((0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)(entry.dependencies)).flatMap(([name, constraints]) => [constraints]
            .flat()
            .map(_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)
            .filter(({ optional }) => optional !== true)
            .map(({ extras, markers }) => ({ key: (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .T)(name), extras: (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(extras), marker: (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .textIn */ .r7)(markers) }))),
        ...Object.entries((0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)(entry.extras)).flatMap(([extra, lines]) => edgesOfRequirements((0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(lines), extra))
    ]);
    // Poetry writes this table last.
    return { packages, isCutShort: data.metadata === undefined };
};
/** PDM lists a package again for each set of extras. */
const parsePdmLock = (text) => ({
    packages: (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .packagesOf */ .DT)(parseWithoutArchives(text).package, (entry) => {
        const extras = (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(entry.extras);
        return (extras.length > 0 ? extras : [undefined]).flatMap((extra) => edgesOfRequirements((0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(entry.dependencies), extra));
    })
});
const parsePylock = (text) => ({
    packages: (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .packagesOf */ .DT)(parseWithoutArchives(text).packages, (entry) => edgesOfTables(entry.dependencies))
});


/***/ }),

/***/ 1188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mi: () => (/* binding */ localPathOf),
/* harmony export */   bg: () => (/* binding */ parsePipLine),
/* harmony export */   pP: () => (/* binding */ parseRequirement)
/* harmony export */ });
// One requirement: PEP 508, and the further forms that pip accepts on a line.
const NAME = /^[A-Za-z0-9][\w.-]*/;
const VERSION_CLAUSE = /^(?:[<>]=?|[!~]=|===?)\s*[^\s<>=]+$/;
/** Older installers let the comma be left out. */
const CLAUSE_END = /,|(?<=[\w*])\s*(?=[<>]|[!~=]=)/;
const ADDRESS = /^(?:[a-z][a-z+]*:\/\/|(?:git|hg|svn|bzr)[+@])/i;
const ARCHIVE = /\.(?:whl|zip|tar|tgz|tar\.(?:gz|bz2|xz))$/i;
/** How PDM, Hatch, tox and pip spell the folder that holds the manifest. */
const OWN_FOLDER = /^(?:file:\/*)?(?:\$\{(?:PROJECT_ROOT|PWD)\}|\{(?:root(?::\w+)?|toxinidir|tox_?root)\})|^file:(?!\/)|^file:\/\/(?=\.)/;
function parseRequirement(text) {
    const name = NAME.exec(text)?.[0];
    if (name === undefined)
        return undefined;
    const requirement = { name };
    let rest = text.slice(name.length).trimStart();
    if (rest.startsWith('[')) {
        const end = rest.indexOf(']');
        if (end < 0)
            return undefined;
        requirement.extras = rest.slice(1, end).match(/[^\s,]+/g) ?? [];
        rest = rest.slice(end + 1).trimStart();
    }
    const semicolon = rest.startsWith('@') ? rest.search(/\s;|;\s/) : rest.indexOf(';');
    if (semicolon >= 0) {
        requirement.marker = rest.slice(rest.indexOf(';', semicolon) + 1).trim();
        rest = rest.slice(0, semicolon);
    }
    rest = rest.trim();
    if (rest.startsWith('@'))
        return { ...requirement, source: rest.slice(1).trim() };
    if (rest === '')
        return requirement;
    const clauses = (rest.startsWith('(') && rest.endsWith(')') ? rest.slice(1, -1) : rest).split(CLAUSE_END);
    const isValid = clauses.every((clause, index) => VERSION_CLAUSE.test(clause.trim()) || (index > 0 && !clause.trim()));
    return isValid ? { ...requirement, spec: rest } : undefined;
}
/** For a line without its comment and continuations. */
function parsePipLine(line) {
    const [flag, option] = /^(-[rce]|--(?:requirements?|constraints?|editable)(?=[\s=]))[\s=]*/.exec(line) ?? [];
    if (flag !== undefined && option !== undefined) {
        const target = unquoted(line.slice(flag.length).trim());
        const letter = option.replaceAll('-', '')[0];
        if (target === '')
            return { kind: 'invalid' };
        return letter === 'e' ? parseTarget(target, true) : { kind: letter === 'r' ? 'include' : 'constraints', target };
    }
    if (/^--?[A-Za-z]/.test(line))
        return { kind: 'option' };
    const options = line.search(/\s--?[A-Za-z]/);
    return parseTarget(unquoted((options < 0 ? line : line.slice(0, options)).trim()), false);
}
const unquoted = (text) => (/^["']/.test(text) && text.at(-1) === text[0] ? text.slice(1, -1) : text);
function parseTarget(text, isEditable) {
    const requirement = ADDRESS.test(text) ? undefined : parseRequirement(text);
    if (requirement && (requirement.source !== undefined || !(isEditable || ARCHIVE.test(requirement.name)))) {
        return { kind: 'requirement', requirement };
    }
    const [written = '', marker] = text.split(/;\s+|\s;/, 2).map((part) => part.trim());
    const [place = '', fragment = ''] = written.split('#', 2);
    const source = place.endsWith(']') ? place.slice(0, place.lastIndexOf('[')) : place;
    const isAddress = ADDRESS.test(source) && !OWN_FOLDER.test(source);
    if (!isAddress && !isEditable && !/^\.|^\S*[/\\]/.test(source) && !ARCHIVE.test(source) && !OWN_FOLDER.test(source)) {
        return { kind: 'invalid' };
    }
    const named = nameInFragment(fragment) ?? nameOfArchive(source) ?? (isAddress ? guessName(source, fragment) : undefined);
    if (!named)
        return { kind: isAddress || ARCHIVE.test(source) ? 'address' : 'folder', target: source };
    return { kind: 'requirement', requirement: { ...named, source, ...(marker ? { marker } : {}) } };
}
function nameInFragment(fragment) {
    const [, name, extras] = /(?:^|&)egg=([A-Za-z0-9][\w.-]*)(?:\[([^\]&]*)\])?/.exec(fragment) ?? [];
    if (name === undefined)
        return undefined;
    return { name: name.replace(/-(?:\d+\..*|dev)$/, ''), ...(extras ? { extras: extras.split(',') } : {}) };
}
function nameOfArchive(source) {
    const file = source.split('?')[0]?.split(/[/\\]/).at(-1) ?? '';
    const version = file.search(/-\d/);
    const name = file.slice(0, version);
    const isNamed = ARCHIVE.test(file) && version > 0 && NAME.exec(name)?.[0] === name && !source.includes('/archive/');
    return isNamed ? { name } : undefined;
}
function guessName(address, fragment) {
    const folder = /(?:^|&)subdirectory=([^&]+)/.exec(fragment)?.[1];
    const parts = address.split('/').filter((part) => part !== '' && part !== '-');
    const end = parts.findIndex((part, index) => index > 2 && /^(?:archive|tarball|zipball|get)$/.test(part));
    const revision = parts.findIndex((part, index) => index > 1 && part.includes('@'));
    const repository = parts[end > 0 ? end - 1 : revision > 0 ? revision : parts.length - 1] ?? '';
    const last = folder?.split('/').findLast((part) => !/^(?:|python|src|sdk|lib)$/.test(part)) ?? repository;
    const name = NAME.exec(last)?.[0].replace(/\.git$/, '');
    return name === undefined || ARCHIVE.test(name) ? undefined : { name, nameGuessed: true };
}
/** A source as a path from the manifest's folder. Nothing for an address or an archive. */
function localPathOf(source) {
    const own = OWN_FOLDER.exec(source)?.[0];
    const path = (own === undefined ? source : `./${source.slice(own.length)}`).replaceAll('{/}', '/').split('#')[0] ?? '';
    return ADDRESS.test(path) || ARCHIVE.test(path) ? undefined : path;
}


/***/ }),

/***/ 3442:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keyOf)
/* harmony export */ });
/** A distribution's name as PEP 503 compares it. */
const keyOf = (name) => name.toLowerCase().replace(/[-_.]+/g, '-');


/***/ })

};
