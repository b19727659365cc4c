@echo off
rem Runs Lydown Studio from this checkout, building it first if needed.
setlocal
set "LYDOWN_ROOT=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

if not exist "%LYDOWN_ROOT%target\lydown.jar" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:LYDOWN_ROOT; $built = (Get-Item target\built -ErrorAction Stop).LastWriteTime; exit [int]((@(Get-Item pom.xml) + @(Get-ChildItem src\main, resources, samples, docs -Recurse) | Where-Object LastWriteTime -gt $built | Measure-Object).Count -gt 0)" <nul >nul 2>&1
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1 || (
  echo Building Lydown Studio needs Maven and a JDK 17 or later, and mvn is not on the PATH. 1>&2
  exit /b 1
)
echo Building Lydown Studio... 1>&2
call mvn --batch-mode --quiet --file "%LYDOWN_ROOT%pom.xml" "-Dmaven.test.skip=true" package <nul 1>&2 || exit /b 1
echo built>"%LYDOWN_ROOT%target\built"

:run
"%java%" "@%LYDOWN_ROOT%scripts\java-options" "-Dlydown.launcher=%~f0" -jar "%LYDOWN_ROOT%target\lydown.jar" %*
exit /b %errorlevel%
