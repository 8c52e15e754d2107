@echo off
rem Runs Cifra on Windows: from the zip, or in a checkout after "mvn package".
rem JAVA_HOME chooses the Java; JAVA_OPTS is passed to it (for example -Xmx8g).
setlocal DisableDelayedExpansion

set "cifra_jar=%~dp0..\lib\cifra.jar"
if not exist "%cifra_jar%" set "cifra_jar=%~dp0..\target\cifra.jar"
if not exist "%cifra_jar%" goto no_jar

set "cifra_java=java"
if not defined JAVA_HOME goto on_path
set "cifra_java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%cifra_java%" goto no_java
goto choose_collector

:on_path
for %%p in (java.exe) do if "%%~$PATH:p"=="" goto no_java

rem The work is in batches of large arrays, which suits this collector best. Java refuses two.
:choose_collector
set "cifra_given=. %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% ."
set "cifra_given=%cifra_given:"=%"
set "cifra_collector="
if "%cifra_given:GC =%"=="%cifra_given%" set "cifra_collector=-XX:+UseParallelGC"

"%cifra_java%" "@%~dp0java.options" %cifra_collector% %JAVA_OPTS% -jar "%cifra_jar%" %*
exit /b %ERRORLEVEL%

:no_jar
echo cifra: there is no cifra.jar. Unpack the whole zip; or in a checkout, run "mvn package". 1>&2
exit /b 1

:no_java
echo cifra: Java 17 or later is needed. Install it, or set JAVA_HOME to its folder. 1>&2
exit /b 1
