@echo off
rem Builds Abscissa when a source is newer than the build, then runs it. JAVA_OPTS adds options for the JVM.
setlocal
set "ABSCISSA_ROOT=%~dp0"
set "JAR=%ABSCISSA_ROOT%src\explorer\target\abscissa.jar"
set "STAMP=%ABSCISSA_ROOT%src\explorer\target\launcher.stamp"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
if not exist "%STAMP%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ABSCISSA_ROOT; $built = (Get-Item -LiteralPath $env:STAMP).LastWriteTime; exit [int][bool](Get-ChildItem -Recurse src\numerics\main, src\explorer\main, resources, icons, pom.xml | Where-Object LastWriteTime -gt $built)"
if not errorlevel 1 goto run

:build
echo Building Abscissa. The first time, Maven also fetches its libraries... 1>&2
pushd "%ABSCISSA_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip=true -pl src/explorer -am package 1>&2
if errorlevel 1 (
  popd
  echo abscissa: the build failed. It needs Maven and a JDK 17 or newer. 1>&2
  exit /b 1
)
popd
echo built> "%STAMP%"

:run
"%JAVA%" "@%ABSCISSA_ROOT%src\distribution\launchers\java.options" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
