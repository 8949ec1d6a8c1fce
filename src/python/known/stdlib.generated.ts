// Written by scripts/import-names/generate.py. Edit its inputs, not this file.
/*! Derived from the data of these packages, under their licences.

stdlibs:

MIT License

Copyright (c) 2022 Amethyst Reese

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

*/

/** First version, last version or 999, modules. */
export const STDLIB: string = `
207 207 AL Audio_mac BaseHTTPServer Bastion CD CGIHTTPServer CL CL_old Canvas Carbon ColorPicker ConfigParser Cookie DEVICE Dialog DocXMLRPCServer ERRNO EasyDialogs FILE FL FileDialog FixTk FrameWork GET GL GLWS HTMLParser IOCTL MacOS MimeWriter MiniAEFrame Nav OSATerminology PixMapWrapper Queue SUNAUDIODEV SV ScrolledText SimpleDialog SimpleHTTPServer SimpleXMLRPCServer SocketServer StringIO Tix Tkconstants Tkdnd Tkinter UserDict UserList UserString WAIT _AE _AH _App _CF _CG _CarbonEvt _Cm _Ctl _Dlg _Drag _Evt _File _Fm _Folder _Help _IBCarbon _Icn _LWPCookieJar _Launch _List _Menu _Mlte _MozillaCookieJar _OSA _Qd _Qdoffs _Qt _Res _Scrap _Snd _TE _Win __builtin__ _bsddb _hotshot _pybsddb _sha _winreg aepack aetools aetypes al anydbm applesingle appletrawmain appletrunner argvemulator audiodev autoGIL bgenlocations bsddb bsddb185 buildtools bundlebuilder cPickle cStringIO cd cddb cdplayer cfmfile cl commands compiler cookielib copy_reg dbhash dircache dl dumbdbm dummy_thread exceptions findertools fl flp fm fpformat future_builtins gdbm gensuitemodule gestalt gl hotshot htmlentitydefs htmllib httplib ic icglue icopen ihooks imgfile imputil jpeg linuxaudiodev macerrors macostools macresource markupbase mhlib mimetools mimify multifile mutex new panelparser pimp popen2 posixfile pure readcd repr rexec rfc822 riscosenviron riscospath robotparser rourl2path sets sgi sgmllib sha sre statvfs stringold strop sunaudio sunaudiodev sv terminalcommand thread timing tkColorChooser tkCommonDialog tkFileDialog tkFont tkMessageBox tkSimpleDialog toaiff torgb ttk urllib2 urlparse user videoreader whichdb xmllib xmlrpclib
207 302 _abcoll _subprocess
207 303 SOCKET _emx_link imageop md5 os2 os2emxpath pcre rgbimg
207 305 CDIO CDROM DLFCN IN STROPTS TYPES
207 306 fpectl fpetest macurl2path
207 307 macpath
207 308 dummy_threading
207 309 formatter parser symbol
207 310 binhex
207 311 _sha256 _sha512 asynchat asyncore distutils imp smtpd
207 312 _msi aifc audioop cgi cgitb chunk crypt imghdr lib2to3 mailcap msilib nis nntplib ossaudiodev pipes sndhdr spwd sunau telnetlib uu xdrlib
207 314 sre_compile sre_constants sre_parse
207 999 __future__ __hello__ __phello__ _ast _bisect _codecs _codecs_cn _codecs_hk _codecs_iso2022 _codecs_jp _codecs_kr _codecs_tw _collections _csv _ctypes _ctypes_test _curses _curses_panel _elementtree _functools _hashlib _heapq _io _json _locale _lsprof _md5 _multibytecodec _multiprocessing _osx_support _pyio _random _scproxy _socket _sqlite3 _sre _ssl _strptime _struct _symtable _testcapi _threading_local _tkinter _warnings _weakref _weakrefset abc antigravity argparse array ast atexit base64 bdb binascii bisect bz2 cProfile calendar cmath cmd code codecs codeop collections colorsys compileall contextlib copy csv ctypes curses datetime dbm decimal difflib dis doctest email encodings ensurepip errno fcntl filecmp fileinput fnmatch fractions ftplib functools gc genericpath getopt getpass gettext glob grp gzip hashlib heapq hmac idlelib imaplib importlib inspect io itertools json keyword linecache locale logging mailbox marshal math mimetypes mmap modulefinder msvcrt multiprocessing netrc nt ntpath nturl2path numbers opcode operator optparse os pdb pickle pickletools pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile pyclbr pydoc pydoc_data pyexpat quopri random re readline resource rlcompleter runpy sched select shelve shlex shutil signal site smtplib socket sqlite3 ssl stat string stringprep struct subprocess symtable sys sysconfig syslog tabnanny tarfile tempfile termios textwrap this threading time timeit token tokenize trace traceback tty turtle types unicodedata unittest urllib uuid warnings wave weakref webbrowser winsound wsgiref xml xx xxsubtype zipfile zipimport zlib
300 300 _bytesio _fileio _stringio build_class pydoc_topics
300 303 _gestalt
300 308 _dummy_thread
300 999 _dbm _gdbm _markupbase _pickle _sha1 _thread builtins configparser copyreg html http queue reprlib socketserver tkinter winreg xmlrpc
301 999 _compat_pickle
302 314 xxlimited
302 999 _datetime _posixsubprocess _string concurrent turtledemo
303 312 _crypt
303 999 _bz2 _decimal _frozen_importlib _imp _lzma _testbuffer _winapi faulthandler ipaddress lzma venv
304 309 _bootlocale
304 999 _collections_abc _opcode _operator _overlapped _sitebuiltins _stat _testimportmultiple _tracemalloc asyncio enum pathlib selectors statistics tracemalloc
305 313 _compression
305 999 _frozen_importlib_external _pydecimal _signal _testmultiphase typing zipapp
306 306 _distutils_findvs
306 999 _asyncio _blake2 _sha3 _testconsole secrets
307 999 _abc _contextvars _py_abc _queue _uuid _xxtestfuzz contextvars dataclasses
308 312 _xxsubinterpreters
308 999 _posixshmem _statistics _testinternalcapi
309 309 _peg_parser
309 311 _bootsubprocess
309 999 _aix_support _zoneinfo graphlib zoneinfo
310 999 _testclinic xxlimited_35
311 999 __hello_alias__ __hello_only__ __phello_alias__ _tokenize _typing tomllib
312 312 _xxinterpchannels
312 999 _pydatetime _pylong _sha2 _testsinglephase _wmi
313 313 _testexternalinspection
313 999 _android_support _apple_support _colorize _interpchannels _interpqueues _interpreters _ios_support _opcode_metadata _pyrepl _suggestions _sysconfig _testcapi_datetime _testclinic_limited _testlimitedcapi
314 999 _ast_unparse _hmac _py_warnings _remote_debugging _types _zstd annotationlib compression
315 999 _math_integer profiling xxlimited_3_13
`
