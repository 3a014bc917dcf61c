@echo off
rem Starts reliefplan and opens it in the browser. Close this window to stop it.
title reliefplan
if not exist "%~dp0lib\reliefplan.jar" (
  echo Unpack the whole archive first, and then start this file again.
  pause
  exit /b 1
)
call "%~dp0reliefplan.cmd" serve --open --folder "%USERPROFILE%\reliefplan-runs" %*
if errorlevel 1 pause
