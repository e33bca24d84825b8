@echo off
rem Starts an installed Tieline. Commands run on a plain class path, which starts far sooner than OSGi.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0plugins\*"
for /d %%d in ("%~dp0plugins\org.tieline.*") do call set "JARS=%%JARS%%;%%~fd\lib\*"
"%JAVA%" "@%~dp0java.options" ^
  "-Dtieline.home=%~dp0." %TIELINE_JAVA_OPTS% -cp "%JARS%" org.tieline.cli.Main %*
exit /b %ERRORLEVEL%
