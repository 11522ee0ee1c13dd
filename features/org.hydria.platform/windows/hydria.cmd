@echo off
rem Opens the IDE when given nothing or one file, and otherwise runs a command.
rem JAVA_HOME chooses the Java, JAVA_OPTS adds to its options, and HYDRIA_WORKSPACE holds the projects.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "VERSION="
for /f "tokens=2,3" %%a in ('call "%JAVA%" -Xint -version 2^>^&1') do if "%%a"=="version" set "VERSION=%%~b"
if not defined VERSION goto missing
if "%VERSION:~0,2%"=="1." set "VERSION=%VERSION:~2%"
for /f "delims=.-_+" %%v in ("%VERSION%") do set "MAJOR=%%v"
if %MAJOR% LSS 17 goto old

for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~f"
if not defined HYDRIA_WORKSPACE set "HYDRIA_WORKSPACE=%USERPROFILE%\Hydria"
set "OPEN="
if "%~1"=="" goto ide
if not "%~2"=="" goto command
if "%~1"=="plugins" goto command
if not exist "%~1" goto command
set OPEN=--open "%~f1"

:ide
"%JAVA%" -XX:+UseParallelGC -XX:InitialRAMPercentage=6 -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%LAUNCHER%" -nosplash -data "%HYDRIA_WORKSPACE%" %OPEN%
set "STATUS=%ERRORLEVEL%"
set "OPEN="
rem The workbench asks for a restart by exit code 23 or 24.
if "%STATUS%"=="23" goto ide
if "%STATUS%"=="24" goto ide
exit /b %STATUS%

:command
rem Hydria prints UTF-8.
chcp 65001 >nul
"%JAVA%" -XX:+UseParallelGC -XX:InitialRAMPercentage=6 -XX:MaxRAMPercentage=60 -Djava.awt.headless=true %JAVA_OPTS% -jar "%LAUNCHER%" -nosplash -data @none -application org.hydria.cli.application %*
exit /b %ERRORLEVEL%

:missing
echo hydria: Java 17 or later is needed, and none was found. Install it, or set JAVA_HOME. 1>&2
goto refuse

:old
echo hydria: Java 17 or later is needed, and this is Java %MAJOR%. Install a newer one, or set JAVA_HOME. 1>&2

:refuse
rem A window that was opened by a double click would close before the message is read.
if "%~1"=="" pause
exit /b 2
