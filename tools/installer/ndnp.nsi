; Installs ndnp for one user, with no administrator's rights. build.py gives VERSION, PAYLOAD and
; OUTPUT. Keys, trust lists and reviews lie in %LOCALAPPDATA%\ndnp, which nothing here touches.

Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor zlib
Name "ndnp"
BrandingText "ndnp ${VERSION}"
OutFile "${OUTPUT}"

!define REGISTERED "Software\Microsoft\Windows\CurrentVersion\Uninstall\ndnp"
!define VIEWER "$INSTDIR\ndnp-viewer.exe"
!define ICON "$INSTDIR\ndnp-python\ndnp.ico"
!define COULD_NOT_RUN 2

InstallDir "$LOCALAPPDATA\Programs\ndnp"
InstallDirRegKey HKCU "${REGISTERED}" "InstallLocation"

VIProductVersion "${VERSION}.0"
VIAddVersionKey "ProductName" "ndnp"
VIAddVersionKey "FileDescription" "Setup for ndnp"
VIAddVersionKey "FileVersion" "${VERSION}"
VIAddVersionKey "LegalCopyright" "See THIRD-PARTY-NOTICES.txt"

!include LogicLib.nsh
!include MUI2.nsh
!include WinMessages.nsh

!define MUI_ICON "${PAYLOAD}/ndnp-python/ndnp.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_WELCOMEPAGE_TEXT "ndnp validates, signs and verifies batches of the National Digital \
    Newspaper Program.$\n$\nIt is installed for you alone, and needs no administrator's rights. \
    An earlier version is replaced. Your keys, trust list and reviews are kept."
!define MUI_FINISHPAGE_TEXT "Open ndnp from the Start menu, or right-click a folder or drive and \
    choose $\"Open with ndnp$\".$\n$\nIn a new terminal window, the command is ndnp."
!define MUI_FINISHPAGE_RUN "${VIEWER}"
!define MUI_FINISHPAGE_RUN_TEXT "Open ndnp now"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "ndnp will be removed from this folder. Your keys, trust list \
    and reviews are kept, in $LOCALAPPDATA\ndnp."

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Stop MESSAGE
    MessageBox MB_OK|MB_ICONSTOP "${MESSAGE}" /SD IDOK
    SetErrorLevel ${COULD_NOT_RUN}
    Abort "${MESSAGE}"
!macroend

; A program that is running cannot be opened for writing.
!macro WaitForEndOf PROGRAM
    ${DoWhile} ${FileExists} "${PROGRAM}"
        ClearErrors
        FileOpen $0 "${PROGRAM}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "ndnp is still running. Choose \
            Quit on its page in your browser, or let its command finish, and then choose Retry." \
            /SD IDCANCEL IDCANCEL`
            SetErrorLevel ${COULD_NOT_RUN}
            Abort "ndnp is still running, so nothing was changed."
        ${EndIf}
    ${Loop}
!macroend

!macro WaitUntilUnused FOLDER
    !insertmacro WaitForEndOf "${FOLDER}\ndnp-python\python.exe"
    !insertmacro WaitForEndOf "${FOLDER}\ndnp-python\pythonw.exe"
!macroend

!macro EditPath ACTION FOLDER
    nsExec::ExecToLog '"${FOLDER}\ndnp-python\python.exe" "${FOLDER}\ndnp-python\user_path.py" \
        ${ACTION} "${FOLDER}\bin"'
    Pop $0
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

; Only what is ours, by name: the folder may hold the user's own files too.
!macro RemoveFiles FOLDER
    RMDir /r "${FOLDER}\ndnp-python"
    RMDir /r "${FOLDER}\ndnp-manual"
    Delete "${FOLDER}\bin\ndnp.exe"
    Delete "${FOLDER}\ndnp-viewer.exe"
    Delete "${FOLDER}\THIRD-PARTY-NOTICES.txt"
    Delete "${FOLDER}\uninstall-ndnp.exe"
    RMDir "${FOLDER}\bin"
    RMDir "${FOLDER}"
!macroend

!macro AddToMenuOf CLASS
    WriteRegStr HKCU "Software\Classes\${CLASS}\shell\ndnp" "" "Open with ndnp"
    WriteRegStr HKCU "Software\Classes\${CLASS}\shell\ndnp" "Icon" "${ICON}"
    WriteRegStr HKCU "Software\Classes\${CLASS}\shell\ndnp\command" "" '"${VIEWER}" "%V"'
!macroend

Section
    ReadRegStr $1 HKCU "${REGISTERED}" "InstallLocation"
    ${If} $1 == ""
        StrCpy $1 $INSTDIR
    ${EndIf}
    !insertmacro WaitUntilUnused $1
    !insertmacro WaitUntilUnused $INSTDIR

    ; An earlier version's modules must not mix with these.
    !insertmacro RemoveFiles $INSTDIR
    ClearErrors
    SetOutPath $INSTDIR
    File /r "${PAYLOAD}/*"
    WriteUninstaller "$INSTDIR\uninstall-ndnp.exe"
    ${If} ${Errors}
        !insertmacro Stop "Cannot write in $INSTDIR. Run Setup again, and choose another folder."
    ${EndIf}
    ${If} $1 != $INSTDIR
        !insertmacro EditPath remove $1
        !insertmacro RemoveFiles $1
    ${EndIf}

    !insertmacro EditPath add $INSTDIR
    ${If} $0 != 0
        MessageBox MB_OK|MB_ICONEXCLAMATION "Cannot put ndnp on your PATH. In a terminal, type \
            its whole name: $INSTDIR\bin\ndnp.exe" /SD IDOK
    ${EndIf}
    CreateShortcut "$SMPROGRAMS\ndnp.lnk" "${VIEWER}" "" "${ICON}" 0 SW_SHOWNORMAL "" \
        "Validate, sign and verify newspaper batches"
    !insertmacro AddToMenuOf "Directory"
    !insertmacro AddToMenuOf "Directory\Background"
    !insertmacro AddToMenuOf "Drive"

    WriteRegStr HKCU "${REGISTERED}" "DisplayName" "ndnp"
    WriteRegStr HKCU "${REGISTERED}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${REGISTERED}" "DisplayIcon" "${ICON}"
    WriteRegStr HKCU "${REGISTERED}" "InstallLocation" $INSTDIR
    WriteRegStr HKCU "${REGISTERED}" "UninstallString" '"$INSTDIR\uninstall-ndnp.exe"'
    WriteRegStr HKCU "${REGISTERED}" "QuietUninstallString" '"$INSTDIR\uninstall-ndnp.exe" /S'
    WriteRegDWORD HKCU "${REGISTERED}" "NoModify" 1
    WriteRegDWORD HKCU "${REGISTERED}" "NoRepair" 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${REGISTERED}" "EstimatedSize" $0
SectionEnd

Section Uninstall
    !insertmacro WaitUntilUnused $INSTDIR
    !insertmacro EditPath remove $INSTDIR
    !insertmacro RemoveFiles $INSTDIR
    Delete "$SMPROGRAMS\ndnp.lnk"
    DeleteRegKey HKCU "Software\Classes\Directory\shell\ndnp"
    DeleteRegKey HKCU "Software\Classes\Directory\Background\shell\ndnp"
    DeleteRegKey HKCU "Software\Classes\Drive\shell\ndnp"
    DeleteRegKey HKCU "${REGISTERED}"
SectionEnd
