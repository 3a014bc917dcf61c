@echo off
rem Runs reliefplan from this folder. Needs Java 17 or later, unless the folder has its own.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0runtime\bin\java.exe" set "JAVA=%~dp0runtime\bin\java"
rem reliefplan writes UTF-8, which a console does not show by itself.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul
set START=-jar "%~dp0lib\reliefplan.jar"
rem Spark's libraries go first, since it needs its own versions of those that both use.
if exist "%~dp0lib\reliefplan-spark.jar" set START="@%~dp0lib\spark\spark.options" -cp "%~dp0lib\spark\*;%~dp0lib\reliefplan-spark.jar" org.reliefplan.app.Main
"%JAVA%" "@%~dp0jvm.options" -Dreliefplan.terminal=false %RELIEFPLAN_JAVA_OPTS% %START% %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% >nul
exit /b %STATUS%
