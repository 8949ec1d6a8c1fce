// Facts about module names that the generated tables lack.
import { list, table } from '../../text/table.js'

/** Built into an interpreter, or part of its type stubs, without being files of CPython's standard library. */
export const BUILT_IN_MODULES = list(`
  __main__ __mp_main__ __builtins__ __pypy__ _typeshed test sitecustomize usercustomize _manylinux`)

/** The program that embeds Python, or the operating system, supplies these. A declaration is welcome but not needed. */
export const HOST_MODULES = list(`
  java javax jarray org System micropython machine js pyodide pyodide_js micropip piplite pyscript pyjs
  bpy bpy_extras bmesh mathutils gpu gpu_extras bgl blf maya hou nuke unreal c4d pymxs FreeCAD FreeCADGui adsk
  gdb lldb idaapi idautils idc binaryninja ghidra sublime sublime_plugin vim weechat xbmc xbmcaddon xbmcgui xbmcplugin
  xbmcvfs uno unohelper qgis arcpy pcbnew uwsgi uwsgidecorators mod_wsgi awsglue dbruntime pydevd plpy android
  apt apt_pkg apt_inst aptsources dnf libdnf5 yum rpm selinux rospy roslib rospkg rclpy ament_index_python
  launch launch_ros tf2_ros std_msgs sensor_msgs geometry_msgs nav_msgs`)

/** Other packages rest on these, so they come along wherever packages are copied into a repository. */
export const COPIED_ALONG = list(`
  six.py typing_extensions.py idna certifi urllib3 charset_normalizer chardet dateutil pytz tzdata markupsafe zipp
  importlib_metadata more_itertools soupsieve webencodings jmespath pyparsing pyparsing.py pycparser sniffio h11`)

/** What a notebook's kernel or service has loaded already. */
export const NOTEBOOK_MODULES = /^(?:IPython|ipykernel|google\.colab|kaggle_secrets|dbutils)(?:\.|$)/

/** setup.py and other build hooks run with these at hand. */
export const BUILD_MODULES = list('setuptools pkg_resources distutils wheel pip packaging py2exe py2app cx_Freeze')

/** Cython's own declarations, and the module that its compiler evaluates. */
export const CYTHON_MODULES = list('libc libcpp cpython cython posix openmp')

/** A module that the standard library dropped or gained: its package, and the module to import where that differs. */
export const BACKPORTS = table(`
distutils: setuptools
cgi cgitb: legacy-cgi
audioop: audioop-lts
asyncore: pyasyncore
asynchat: pyasynchat
crypt: crypt-r
imp: zombie-imp
sgmllib: sgmllib3k
concurrent: futures
enum: enum34
contextvars: contextvars
dataclasses: dataclasses
graphlib: graphlib-backport
tomllib: tomli tomli
zoneinfo: backports.zoneinfo backports.zoneinfo
compression.zstd: backports.zstd backports.zstd
importlib.metadata: importlib-metadata importlib_metadata
importlib.resources: importlib-resources importlib_resources
`)

/** What older modules of the standard library gained, by the version that added it. */
export const LATER_MEMBERS = table(`
307: importlib.resources
308: importlib.metadata functools.cached_property typing.{Final,Literal,Protocol,TypedDict,final,get_args,get_origin}
309: typing.Annotated
310: typing.{Concatenate,ParamSpec,TypeAlias,TypeGuard}
311: typing.{LiteralString,Never,NotRequired,Required,Self,Unpack,assert_never,dataclass_transform} enum.StrEnum
312: typing.override
313: typing.{ReadOnly,TypeIs} warnings.deprecated
`)

/** The constraint under which a package still has a module. */
export const LAST_RELEASES_WITH = table('pkg_resources: <81')

/** They supply a module of the standard library on systems whose Python is built without it. */
export const PLATFORM_STAND_INS = list('windows-curses pyreadline pyreadline3 gnureadline readline')

/** Removed by PEP 594, and published again as `standard-NAME`. */
export const DEAD_BATTERIES = list('aifc chunk imghdr mailcap nntplib pipes smtpd sndhdr sunau telnetlib uu xdrlib')

/** From an entry point's group to the modules of the program that loads it, where the group does not start with them. */
export const PLUGIN_HOSTS = table(`
pytest11: pytest _pytest pluggy
distutils.*: setuptools
hatch: hatchling
pyinstaller40: PyInstaller
tox: pluggy
sphinx.*: docutils
`)

/** Programs that load code from a conventional place, with some packages already installed. */
export const PLATFORMS: readonly { name: string; path: RegExp; modules: readonly string[] }[] = [
  { name: 'AWS Lambda', path: /(?:^|[/_-])lambdas?[/_.-]|(?:^|\/)handler\.py$/, modules: ['boto3', 'botocore'] },
  { name: 'Pylint', path: /lint/, modules: ['pylint', 'astroid'] },
  { name: 'mypy', path: /mypy/, modules: ['mypy'] },
  { name: 'Sphinx', path: /sphinx/, modules: ['sphinx', 'docutils'] },
  { name: 'pytest', path: /pytest|testing|test_?utils/, modules: ['pytest', '_pytest'] },
  { name: 'IPython', path: /ipython|magic/, modules: ['IPython'] },
  { name: 'Gunicorn', path: /gunicorn|(?:^|\/)_?g?workers?(?:\.py$|\/)/, modules: ['gunicorn'] },
  { name: 'PyInstaller', path: /(?:^|\/)hook-/, modules: ['PyInstaller'] },
  { name: 'Airflow', path: /(?:^|\/)dags\//, modules: ['airflow', 'pendulum'] },
  { name: 'Home Assistant', path: /(?:^|\/)custom_components\//, modules: ['homeassistant', 'voluptuous', 'aiohttp'] },
  {
    name: 'Ansible',
    path: /(?:^|\/)(?:library|module_utils|\w+_plugins|plugins\/\w+)\//,
    modules: ['ansible', 'ansible_collections']
  }
]
