@echo off
rem Runs Abscissa from its unpacked folder. It needs Java 17 or newer. JAVA_OPTS adds options for the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo abscissa: no Java was found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
  exit /b 1
)
"%JAVA%" "@%~dp0java.options" %JAVA_OPTS% -cp "%~dp0abscissa.jar;%~dp0javafx\win\*" abscissa.Main %*
exit /b %ERRORLEVEL%
