// Facts about module names that the generated tables lack.

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/))

/** Built into an interpreter, or part of its type stubs, without being files of CPython's standard library. */
export const BUILT_IN_MODULES = words(`
  __main__ __mp_main__ __builtins__ __pypy__ _typeshed test sitecustomize usercustomize _manylinux`)

/** The program that embeds Python, or the operating system, supplies these. A declaration is welcome but not needed. */
export const HOST_MODULES = words(`
  java javax jarray org System micropython machine js pyodide pyodide_js micropip piplite pyscript
  bpy bpy_extras bmesh mathutils gpu gpu_extras bgl blf maya hou nuke unreal c4d pymxs FreeCAD FreeCADGui adsk
  gdb lldb idaapi idautils idc binaryninja ghidra sublime sublime_plugin vim weechat xbmc xbmcaddon xbmcgui xbmcplugin
  xbmcvfs uno unohelper qgis arcpy pcbnew uwsgi uwsgidecorators mod_wsgi awsglue dbruntime pydevd plpy android
  apt apt_pkg apt_inst aptsources dnf libdnf5 yum rpm selinux rospy roslib rospkg rclpy ament_index_python
  launch launch_ros tf2_ros std_msgs sensor_msgs geometry_msgs nav_msgs`)

/** What a notebook's kernel or service has loaded already. */
export const NOTEBOOK_MODULES = /^(?:IPython|ipykernel|google\.colab|kaggle_secrets|dbutils)(?:\.|$)/

/** setup.py and other build hooks run with these at hand. */
export const BUILD_MODULES = words('setuptools pkg_resources distutils wheel pip')

/** Cython's own declarations, and the module that its compiler evaluates. */
export const CYTHON_MODULES = words('libc libcpp cpython cython posix openmp')

/** Packages that carry on a module which the standard library dropped or gained, under another name. */
export const STDLIB_STAND_INS: ReadonlyMap<string, string> = new Map([
  ['distutils', 'setuptools'],
  ['cgi', 'legacy-cgi'],
  ['cgitb', 'legacy-cgi'],
  ['audioop', 'audioop-lts'],
  ['asyncore', 'pyasyncore'],
  ['asynchat', 'pyasynchat'],
  ['imp', 'zombie-imp'],
  ['sgmllib', 'sgmllib3k'],
  ['concurrent', 'futures'],
  ['enum', 'enum34']
])

/** They supply a module of the standard library on systems whose Python is built without it. */
export const PLATFORM_STAND_INS = words('windows-curses pyreadline pyreadline3 gnureadline readline')

/** Removed by PEP 594, and published again as `standard-NAME`. */
export const DEAD_BATTERIES = words('aifc chunk imghdr mailcap nntplib pipes smtpd sndhdr sunau telnetlib uu xdrlib')

/** From an entry point's group to the modules of the program that loads it, and so is there when it runs. */
export const PLUGIN_HOSTS: ReadonlyMap<string, readonly string[]> = new Map([
  ['pytest11', ['pytest', '_pytest', 'pluggy']],
  ['distutils.commands', ['setuptools', 'distutils']],
  ['distutils.setup_keywords', ['setuptools', 'distutils']],
  ['setuptools.finalize_distribution_options', ['setuptools']],
  ['hatch', ['hatchling', 'hatch']],
  ['pyinstaller40', ['PyInstaller']],
  ['hypothesis', ['hypothesis']],
  ['tox', ['tox', 'pluggy']],
  ['flake8.extension', ['flake8']],
  ['babel.extractors', ['babel']],
  ['pygments.lexers', ['pygments']],
  ['mkdocs.plugins', ['mkdocs']],
  ['sphinx.html_themes', ['sphinx', 'docutils']]
])

/** Platforms that load code from a conventional place, with some packages already installed. */
export const PLATFORMS: readonly { name: string; path: RegExp; modules: readonly string[] }[] = [
  { name: 'AWS Lambda', path: /(?:^|[/_-])lambdas?[/_.-]|(?:^|\/)handler\.py$/, modules: ['boto3', 'botocore'] },
  { name: 'Airflow', path: /(?:^|\/)dags\//, modules: ['airflow', 'pendulum'] },
  { name: 'Home Assistant', path: /(?:^|\/)custom_components\//, modules: ['homeassistant', 'voluptuous', 'aiohttp'] },
  {
    name: 'Ansible',
    path: /(?:^|\/)(?:library|module_utils|\w+_plugins|plugins\/\w+)\//,
    modules: ['ansible', 'ansible_collections']
  }
]
