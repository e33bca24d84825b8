@echo off
rem Runs Tieline from this checkout, and builds it first if the sources have changed.
call "%~dp0build.cmd" product 1>&2 || exit /b 1
"%~dp0.build\product\tieline.cmd" %*
