"""Runs a command, and prints its wall and processor time, peak memory and exit status as JSON.

Node cannot ask for a child's peak memory.
"""

import json
import os
import subprocess
import sys
import time

start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
seconds = time.perf_counter() - start
unit = 1 if sys.platform == "darwin" else 1024
megabytes = usage.ru_maxrss * unit / 1e6
# This counts the programs that the command has waited for, such as git.
processor = usage.ru_utime + usage.ru_stime
status = os.waitstatus_to_exitcode(status)
print(json.dumps({"seconds": seconds, "processor": processor, "megabytes": megabytes, "status": status}))
