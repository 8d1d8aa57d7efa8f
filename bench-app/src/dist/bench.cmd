@echo off
rem Starts the bench on Windows, from any folder. docs\install.md describes JAVA_HOME, BENCH_JAVA_OPTS and BENCH_CACHE.
rem No path stands inside a bracketed block, which one such as "Program Files (x86)" would end.
setlocal EnableExtensions DisableDelayedExpansion
set "BENCH_HOME=%~dp0"
if not exist "%BENCH_HOME%bench-app.jar" goto no_jar

set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA goto no_java
if not exist "%JAVA%" goto no_java

set "CLASSES=%BENCH_HOME%bench-app.jar;%BENCH_HOME%javafx\win\*"
set "OPTIONS=@%BENCH_HOME%java.options"
set "TUNING=%OPTIONS%"
if "%~1"=="solve" set "TUNING=@%BENCH_HOME%solve.options"

rem One cache folder for each build, place and Java. The size and time of java.exe stand for its version.
for %%J in ("%JAVA%") do set "STATE=%%~zJ-%%~tJ"
set "STATE=%STATE:/=%"
set "STATE=%STATE::=%"
set "STATE=%STATE: =%"
set "CACHES=%LOCALAPPDATA%\relnav-bench"
if defined BENCH_CACHE set "CACHES=%BENCH_CACHE%"
rem Java uses shared classes only with the paths that they were made from, so a moved bench needs new ones.
set "PLACE=%BENCH_HOME:\=_%"
set "PLACE=%PLACE::=%"
set "CACHE=%CACHES%\%PLACE:~-60%${build.checksum}-%STATE%"

rem Java's own status for an option that it refuses is 1, which would read as FAIL.
if not defined BENCH_JAVA_OPTS goto choose
"%JAVA%" "%OPTIONS%" %BENCH_JAVA_OPTS% -version >nul 2>&1
if errorlevel 1 goto bad_options

:choose
if exist "%CACHE%\classes.jsa" goto start_shared

rem Any Java before 17 refuses this option, with a status that would read as FAIL.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto no_java
if "%BENCH_CACHE%"=="off" goto start_plain

rem Whoever makes the folder prepares it; others start without it meanwhile. Any failure only costs speed.
if exist "%CACHE%" goto start_plain
mkdir "%CACHE%" >nul 2>&1
if errorlevel 1 goto start_plain
"%JAVA%" "%OPTIONS%" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=%CACHE%\classes.txt" -cp "%CLASSES%" org.relnavbench.app.cli.Rehearsal "%CACHE%" >"%CACHE%\prepare.log" 2>&1 <nul
if errorlevel 1 goto start_plain
"%JAVA%" "%OPTIONS%" -Xshare:dump "-XX:SharedClassListFile=%CACHE%\classes.txt" "-XX:SharedArchiveFile=%CACHE%\classes.part" -cp "%CLASSES%" >>"%CACHE%\prepare.log" 2>&1 <nul
if errorlevel 1 goto start_plain
ren "%CACHE%\classes.part" classes.jsa >nul 2>&1
if not exist "%CACHE%\classes.jsa" goto start_plain

:start_shared
"%JAVA%" "%OPTIONS%" "%TUNING%" -XX:+VerifySharedSpaces "-XX:SharedArchiveFile=%CACHE%\classes.jsa" "-Dorg.sqlite.lib.path=%CACHE%" %BENCH_JAVA_OPTS% -cp "%CLASSES%" org.relnavbench.app.cli.Bench %*
exit /b %ERRORLEVEL%

:start_plain
"%JAVA%" "%OPTIONS%" "%TUNING%" %BENCH_JAVA_OPTS% -cp "%CLASSES%" org.relnavbench.app.cli.Bench %*
exit /b %ERRORLEVEL%

rem 3 is ERROR: a bench that cannot start must not look like a FAIL.
:no_jar
echo error: bench-app.jar is missing beside bench.cmd; unpack the whole archive 1>&2
exit /b 3

:bad_options
echo error: Java 17 or newer is needed, and must accept the options in BENCH_JAVA_OPTS 1>&2
exit /b 3

:no_java
echo error: Java 17 or newer is needed, in JAVA_HOME or on the PATH 1>&2
exit /b 3
