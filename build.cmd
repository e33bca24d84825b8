@echo off
rem Builds and tests Tieline. "build help" lists the commands.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 "%~dp0releng\bootstrap\Build.java" "%~dp0." %*
exit /b %ERRORLEVEL%
