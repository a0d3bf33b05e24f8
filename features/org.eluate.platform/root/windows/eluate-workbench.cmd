@echo off
setlocal
for %%f in ("%~dp0plugins\org.eluate.boot_*.jar") do set "BOOT=%%f"
for %%f in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "OSGI=%%f"
start "" javaw "-Deluate.home=%~dp0." %ELUATE_OPTS% -cp "%BOOT%;%OSGI%" org.eluate.boot.internal.Main %*
