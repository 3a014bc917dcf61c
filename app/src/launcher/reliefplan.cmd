@echo off
rem Runs reliefplan from this folder. Needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0jvm.options" -Dreliefplan.terminal=false %RELIEFPLAN_JAVA_OPTS% -jar "%~dp0lib\reliefplan.jar" %*
