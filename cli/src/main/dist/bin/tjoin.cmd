@echo off
rem Starts tjoin from an installation.
rem   JAVA_HOME        the Java to use; by default, the one on the PATH
rem   TJOIN_JAVA_OPTS  options for Java, such as -Xmx8g
setlocal
for %%H in ("%~dp0..") do set "TJOIN_HOME=%%~fH"
set "TJOIN_JAVA=java"
if defined JAVA_HOME set "TJOIN_JAVA=%JAVA_HOME%\bin\java.exe"
"%TJOIN_JAVA%" -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=75 "-Dtjoin.home=%TJOIN_HOME%" %TJOIN_JAVA_OPTS% -cp "%TJOIN_HOME%\lib\*" org.tjoin.cli.internal.Main %*
exit /b %ERRORLEVEL%
