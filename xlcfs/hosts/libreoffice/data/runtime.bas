Global xlcfsBridge As Object ' only a Global outlives the call
Global xlcfsLastTable

' Any error must be caught: Basic would open a dialog for each cell, and hang a run with no screen.
Function xlcfs_call(functionName, arguments)
    Const BOOLEAN_TYPE = 11
    Dim answer, contents, formula
    On Error GoTo Failed
    If xlcfsBridge Is Nothing Then xlcfs_connect
    contents = xlcfs_contents(arguments)
    answer = xlcfsBridge.callFunction("=" & functionName, contents)
    If IsEmpty(answer) Then answer = xlcfsBridge.callFunction(functionName, arguments)
    If IsArray(answer) Then
        If Not IsArray(answer(0)) Then
            formula = xlcfs_calling_formula(answer)
            answer = xlcfsBridge.callFunction(functionName & " " & formula, arguments)
        End If
    End If
    If IsArray(answer) Then
        xlcfsLastTable = Empty
        xlcfsLastTable = xlcfs_table(answer)
        xlcfs_call = xlcfsLastTable
    ElseIf VarType(answer) = BOOLEAN_TYPE Then
        If Not IsArray(xlcfsLastTable) Then GoTo Failed
        xlcfs_call = xlcfsLastTable
    Else
        xlcfs_call = answer
    End If
    Exit Function
Failed:
    ' CVErr would show as text. Calc shows #VALUE! for an array of three dimensions.
    Dim noValue(0, 0, 0)
    xlcfs_call = noValue
End Function

' Reading a cell may calculate it, and so come back here. That must be over before the bridge is called: Basic skips
' a call to a method that is still running, and gives 0.
Private Function xlcfs_contents(arguments)
    Dim i As Long
    xlcfs_contents = Array()
    If UBound(arguments) < 0 Then Exit Function
    Dim contents(UBound(arguments))
    For i = 0 To UBound(arguments)
        If IsArray(arguments(i)) Then
            contents(i) = arguments(i)
        ElseIf IsObject(arguments(i)) Then
            contents(i) = arguments(i).CellRange.getDataArray()
        Else
            contents(i) = arguments(i)
        End If
    Next i
    xlcfs_contents = contents
End Function

' Calc names no caller, but a cell that is read while it is being calculated reports a circular reference.
Private Function xlcfs_calling_formula(suspects) As String
    Const CIRCULAR = 522
    Dim i As Long
    xlcfs_calling_formula = ""
    For i = 0 To UBound(suspects)
        If suspects(i).getError() = CIRCULAR Then
            xlcfs_calling_formula = suspects(i).getFormula()
            Exit Function
        End If
    Next i
End Function

Private Sub xlcfs_connect()
    Dim url, loader, factory
    url = CreateUnoService("com.sun.star.util.PathSubstitution").substituteVariables("$(user)/xlcfs/bridge.py", True)
    If xlcfs_python_is_shadowed() Then Exit Sub
    Set loader = CreateUnoService("com.sun.star.loader.Python")
    Set factory = loader.activate("xlcfs.Bridge", "", url, Nothing)
    Set xlcfsBridge = factory.createInstanceWithContext(GetDefaultContext())
End Sub

' A LibreOffice with no Python of its own takes the first on the PATH. In a virtual environment it finds no uno module,
' and loading it then crashes LibreOffice.
Private Function xlcfs_python_is_shadowed() As Boolean
    Dim program, folder
    xlcfs_python_is_shadowed = False
    program = CreateUnoService("com.sun.star.util.PathSubstitution").substituteVariables("$(prog)", True)
    If GetPathSeparator() <> "/" Or InStr(program, ".app/") > 0 Or FileExists(program & "/python") Then Exit Function
    For Each folder In Split(Environ("PATH"), ":")
        If FileExists(folder & "/python3") Then
            xlcfs_python_is_shadowed = FileExists(Left(folder, InStrRev(folder, "/", Len(folder) - 1)) & "pyvenv.cfg")
            Exit Function
        End If
    Next folder
End Function

' Calc takes an array of two dimensions, not an array of rows.
Private Function xlcfs_table(lines)
    Dim r As Long, c As Long, oneLine
    Dim table(UBound(lines), UBound(lines(0)))
    For r = 0 To UBound(lines)
        oneLine = lines(r)
        For c = 0 To UBound(oneLine)
            table(r, c) = oneLine(c)
        Next c
    Next r
    xlcfs_table = table
End Function
